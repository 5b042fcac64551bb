import { pointsOf, type Question } from '../../../engine/question.ts';

const textsOf = (question: Question): string[] =>
  'options' in question ? question.options.map(({ text }) => text) : [];

const shapeOf = (question: Question): string =>
  JSON.stringify([
    question.id,
    question.type,
    question.showIf,
    question.type === 'likert' ? pointsOf(question).length : textsOf(question).length,
  ]);

/**
 * Whether answers that were read for some questions still hold for these. New points and new words
 * do no harm, but answers go by their order, so nothing may be added, removed or moved.
 */
export function stillFits(readFor: readonly Question[], questions: readonly Question[]): boolean {
  return (
    readFor.length === questions.length &&
    questions.every((question, index) => {
      const old = readFor[index];
      if (!old || shapeOf(old) !== shapeOf(question)) return false;
      const oldTexts = textsOf(old);
      return textsOf(question).every(
        (text, at) => text === oldTexts[at] || !oldTexts.includes(text),
      );
    })
  );
}
