import type { Words } from '../../engine/words/say.ts';

/** For a form, which has no result: the phrases that would speak of a quiz. */
export const resultlessEnglish: Words = {
  'landing.eyebrow': 'A form',
  'landing.facts':
    'Up to {questions} {questions|question|questions} · about {minutes} {minutes|minute|minutes}',
  'landing.begin': 'Begin',
  'landing.resume': 'Carry on',
  'landing.again': 'See your answers',
  'play.changed':
    'The form has changed since you began. We kept your other answers; this question is new or reworded.',
  'quiz.leave': 'Leave the form',
  'missing.title': 'Page not found',
  'missing.page': 'There is nothing at this address.',
};

/** The same phrases in Simplified Chinese. */
export const resultlessChinese: Words = {
  'landing.eyebrow': '表单',
  'landing.facts': '最多 {questions} 题 · 约 {minutes} 分钟',
  'landing.begin': '开始填写',
  'landing.resume': '继续填写',
  'landing.again': '查看我的回答',
  'quiz.leave': '离开表单',
  'missing.title': '页面不存在',
  'missing.page': '这个地址下没有内容。',
};
