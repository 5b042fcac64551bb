import { fitsQuestion } from '../../engine/answerFault.ts';
import { isAnswered, shownQuestions } from '../../engine/branching.ts';
import type { Audience } from '../../format/layout.ts';
import { own } from '../../engine/own.ts';
import type { Answer, Answers, Question } from '../../engine/question.ts';
import { withVariants } from '../../engine/story.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Say } from '../../words/say.ts';
import { sayAnswer } from '../../words/sayAnswer.ts';
import { sayDate } from '../question/sayDate.ts';

/** One question of a response, in words. */
export interface Row {
  question: Question;
  label: string;
  /** One for each option that was ticked, and none if there is no answer. */
  texts: string[];
}

/** Some rows of a response. */
export interface Part {
  id: string;
  title?: string;
  rows: Row[];
}

function textsOf(quiz: Quiz, say: Say, question: Question, answer: Answer): string[] {
  if (typeof answer === 'object') return answer.map((index) => sayAnswer(say, question, index));
  if (question.type === 'date') return [sayDate(quiz.locale, String(answer))];
  if (question.type !== 'number') return [sayAnswer(say, question, answer)];
  const digits = answer.toLocaleString(quiz.locale, {
    maximumFractionDigits: 20,
    useGrouping: false,
  });
  const unit = own(quiz.layout?.fields ?? {}, question.id)?.unit;
  return [unit ? `${digits} ${unit}` : digits];
}

/** A response as one audience reads it. An answer to a hidden question is never in it. */
export function layOutResponse(quiz: Quiz, say: Say, answers: Answers, audience: Audience): Part[] {
  const { steps, fields = {}, review } = quiz.layout ?? {};
  const { sections = steps, hideUnanswered } = review?.[audience] ?? {};
  const rows = new Map<string, Row>();
  for (const question of shownQuestions(withVariants(quiz.questions, answers), answers)) {
    const answer = own(answers, question.id);
    const isGiven = fitsQuestion(question, answer) && isAnswered(answer);
    if (!isGiven && hideUnanswered) continue;
    rows.set(question.id, {
      question,
      label: own(fields, question.id)?.label || question.prompt,
      texts: isGiven ? textsOf(quiz, say, question, answer) : [],
    });
  }
  return (sections ?? [{ id: 'all', title: undefined, questions: [...rows.keys()] }])
    .map(({ id, title, questions }) => ({
      id,
      title,
      rows: questions.flatMap((each) => rows.get(each) ?? []),
    }))
    .filter((part) => part.rows.length > 0);
}
