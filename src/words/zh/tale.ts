import type { taleWords as english } from '../en/tale.ts';

export const taleWords: typeof english = {
  'tale.title': '你的故事',
  'tale.quoted': '“{oath}”',
  'tale.end': '全文完',
  'tale.rewrite': '换成自己的话',
  'tale.field': '你想怎么说',
  'tale.private': '只保存在这台设备上。清空即可恢复原句。',
  'tale.keep': '就这么说',
  'tale.cancel': '取消',
  'tale.save': '把故事存成图片',
};
