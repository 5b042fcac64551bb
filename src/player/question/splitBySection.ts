import type { Question } from '../../engine/question.ts';
import type { Quiz } from '../../format/quiz.ts';

/** A quiz's questions, section by section. With no sections they are one run, which has no title. */
export function splitBySection({
  questions,
  layout,
}: Quiz): { title?: string; questions: Question[] }[] {
  const sections = layout?.sections;
  if (!sections) return [{ questions }];
  const starts = sections.map(({ from }) =>
    from === undefined ? 0 : questions.findIndex(({ id }) => id === from),
  );
  return sections.map(({ title }, at) => ({
    title,
    questions: questions.slice(starts[at], starts[at + 1]),
  }));
}
