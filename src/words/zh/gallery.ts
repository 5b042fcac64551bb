import type { galleryWords as english } from '../en/gallery.ts';

export const galleryWords: typeof english = {
  'card.label': '{title}卡牌',
  'card.place': '{count|唯一的一张牌|{count} 张牌之一}',
  'card.download': '保存卡牌',
  'card.typical': '典型属性',
  'card.typicalNote': '这是该职业的典型属性，并非你的得分。',
  'card.previous': '上一张',
  'card.next': '下一张',
  'card.neighbours': '其他卡牌',
  'card.play': '测测我的职业',

  'cards.title': '职业图鉴',
  'cards.search': '搜索图鉴',
  'cards.filter': '按维度筛选',
  'cards.all': '全部',
  'cards.count': '共 {count} 张',
  'cards.none': '没有符合条件的卡牌。',
  'cards.clear': '显示全部',
  'cards.yours': '你的',

  'dimensions.title': '维度',
  'dimensions.intro': '每个选择都会让你在这些维度上挪一步，最后停在哪里，就是什么职业。',
  'dimensions.you': '你：{score} 分，{count} 项中排第 {rank}',
  'dimensions.highest': '你的最高分：{score}',
  'dimensions.place': '你的第{ordinal}高分：{score}',
  'dimensions.ordinals': '二,三,四,五,六,七,八',
  'dimensions.lowest': '你的最低分：{score}',
  'dimensions.tie': '你：{score} 分，与{others}打平',
  'dimensions.youLean': '你：{stat}',
  'dimensions.leaning': '偏向“{pole}”的职业',
  'dimensions.play': '测一测，看看你在哪儿',
};
