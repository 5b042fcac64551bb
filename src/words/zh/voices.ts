import type { Words } from '../say.ts';

/** For a quiz with flat art: the phrases that would speak of classes, doors and glass. */
const flat: Words = {
  'nav.cards': '类型',
  'landing.eyebrow': '性格测试',
  'landing.begin': '开始测试',
  'landing.again': '再测一次',
  'landing.cards': '{count|认识这种类型|认识全部 {count} 种类型}',
  'result.eyebrow': '你的类型',
  'result.stats': '你的倾向',
  'result.why': '为什么是这个类型',
  'result.via.nearest': '没有哪个类型与你完全吻合，{title}是最接近的一个。',
  'result.via.fallback': '别的类型都装不下你，{title}正是留给这种人的。',
  'profile.lore': '画像',
  'profile.portrait': '日常的你',
  'profile.risk': '需要留意',
  'card.place': '{count|唯一的类型|{count} 种类型之一}',
  'card.download': '保存卡片',
  'card.typical': '典型倾向',
  'card.typicalNote': '这是该类型的典型倾向，并非你的得分。',
  'card.play': '测测我的类型',
  'cards.title': '全部类型',
  'cards.search': '搜索类型',
  'cards.count': '共 {count} 种',
  'dimensions.intro': '每道题都会让你在这些维度上挪一步，最后停在哪里，就是什么类型。',
  'dimensions.leaning': '偏向“{pole}”的类型',
  'missing.title': '页面不存在',
  'missing.card': '没有叫“{id}”的类型。',
  'poster.invite': '你是哪一型？',
  'shared.eyebrow': '对方的类型',
  'shared.stats': '对方的倾向',
};

/** For a form, which has no result: the phrases that would speak of a quiz. */
const form: Words = {
  'landing.eyebrow': '表单',
  'landing.facts': '最多 {questions} 题 · 约 {minutes} 分钟',
  'landing.begin': '开始填写',
  'landing.resume': '继续填写',
  'landing.again': '查看我的回答',
  'quiz.leave': '离开表单',
  'missing.title': '页面不存在',
  'missing.page': '这个地址下没有内容。',
};

/** What each kind of quiz says in place of the class quiz's words. */
export const voices: Record<'glass' | 'flat' | 'plain' | 'form', Words> = {
  glass: {},
  flat,
  plain: flat,
  form,
};
