import type { Question } from '../../engine/question.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';
import type { Attempt } from '../attempt/attempt.ts';
import { splitBySection } from '../question/splitBySection.ts';

/** Where a question stands among the sections. */
export interface SectionProgress {
  /** The number and title of its own section. */
  label: string;
  /** How many questions each may still ask. One that can ask none is left out. */
  sizes: number[];
}

/** The sections as an attempt leaves them, if the quiz has any. */
export function sectionProgress(
  say: Say,
  quiz: Quiz,
  { possibleQuestions }: Attempt,
  current: Question | undefined,
): SectionProgress | undefined {
  const possible = new Set(possibleQuestions.map(({ id }) => id));
  const sections = splitBySection(quiz)
    .map(({ title, questions }) => ({
      title,
      asked: questions.filter(({ id }) => possible.has(id)),
    }))
    .filter(({ asked }) => asked.length > 0);
  const at = sections.findIndex(({ asked }) => asked.some(({ id }) => id === current?.id));
  const title = sections[at]?.title;
  if (title === undefined) return undefined;
  return {
    label: say('play.section', { number: at + 1, count: sections.length, title }),
    sizes: sections.map(({ asked }) => asked.length),
  };
}
