import type { rarityWords as english } from '../en/rarity.ts';

export const rarityWords: typeof english = {
  'rarity.share': '{players} 位玩家中，{percent} 是这个职业',
  'rarity.few': '{players} 位玩家中，不到 {count} 位是这个职业',
  'rarity.compared': '与 {players} 位参与者相比',
  'rarity.higher': '高于 {percent} 的人',
  'rarity.lower': '低于 {percent} 的人',
  'rarity.towards': '比 {percent} 的人更偏向“{pole}”',
};
