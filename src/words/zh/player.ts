import type { playerWords as english } from '../en/player.ts';

export const playerWords: typeof english = {
  'play.progress': '第 {number} 题，共 {count} 题',
  'play.progressOpen': '第 {number} 题，最多 {count} 题',
  'play.range': '第 {first}–{last} 题，共 {count} 题',
  'play.rangeOpen': '第 {first}–{last} 题，最多 {count} 题',
  'play.section': '第 {number}/{count} 部分：{title}',
  'play.back': '上一题',
  'play.next': '下一题',
  'play.changed': '题目在你作答后有过更新。其余答案都还在，这一题是新增或改写过的。',
  'play.failed': '题目没有加载出来。',
  'play.unsaved': '当前浏览器无法保存进度，请不要关闭页面。',

  'likert.agree': '同意',
  'likert.disagree': '不同意',
  'likert.1': '完全同意',
  'likert.2': '同意',
  'likert.3': '有点同意',
  'likert.4': '说不准',
  'likert.5': '不太同意',
  'likert.6': '不同意',
  'likert.7': '完全不同意',
  'likert.keys': '按数字键 1 至 7 作答，或用方向键选择后按回车。',
  'likert.keysFrom': '按数字键 {first} 至 {last} 作答，或用方向键选择后按回车。',
};
