import { holds, isAnswered, isShown, type Shown } from './branching.ts';
import { own } from './own.ts';
import type { Answer, Answers, Question } from './question.ts';

function withVariant(question: Question, shown: Shown): Question {
  const variant = question.variants?.find(({ when }) => holds(when, shown));
  if (!variant) return question;
  return { ...question, prompt: variant.prompt, image: variant.image ?? question.image };
}

/** Every question, hidden or not, with the prompt and the scene that these answers give it. */
export function withVariants(questions: readonly Question[], answers: Answers): Question[] {
  const shown = new Map<string, Answer | undefined>();
  return questions.map((question) => {
    const asked = withVariant(question, shown);
    if (isShown(question, shown)) shown.set(question.id, own(answers, question.id));
    return asked;
  });
}

/** What came of the options that were picked in some questions, in the order of the file. */
export function repliesTo(questions: readonly Question[], answers: Answers): string[] {
  return questions.flatMap((question) => {
    const answer = own(answers, question.id);
    if (!('options' in question) || !isAnswered(answer)) return [];
    const picked = [answer].flat();
    return question.options.flatMap(({ reply }, index) =>
      reply && picked.includes(index) ? reply : [],
    );
  });
}
