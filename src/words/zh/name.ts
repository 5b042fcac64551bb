import type { nameWords as english } from '../en/name.ts';

export const nameWords: typeof english = {
  'name.add': '写上你的名字',
  'name.change': '修改名字',
  'name.label': '卡片上的名字',
  'name.note': '名字保存在这台设备上，也会出现在你的图片和链接里。留空就不带名字。',
  'name.done': '完成',
};
