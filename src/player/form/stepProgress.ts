import type { Step } from '../../format/layout.ts';
import type { Question } from '../../engine/question.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Attempt } from '../attempt/attempt.ts';

/** A step with those of its questions that are shown. A question that stands alone has no title. */
export interface ShownStep extends Omit<Step, 'title' | 'questions'> {
  title?: string;
  questions: Question[];
}

/** The way through a quiz's steps, as some answers leave it. */
export interface StepProgress {
  /** A step whose questions are all hidden is not among them. */
  steps: ShownStep[];
  /** The first step with a pending question, or else the last. */
  firstPending: number;
  /** How many steps there will be if every branch that still can, opens. */
  maxSteps: number;
}

/** Lays an attempt out in steps. Without any in `ui.json`, each question is one. */
export function stepProgressOf({ layout, questions }: Quiz, attempt: Attempt): StepProgress {
  const planned: (Omit<Step, 'title'> & { title?: string })[] =
    layout?.steps ?? questions.map(({ id, image }) => ({ id, image, questions: [id] }));
  function holding(some: Question[]): ShownStep[] {
    const byId = new Map(some.map((question) => [question.id, question]));
    return planned
      .map((step) => ({ ...step, questions: step.questions.flatMap((id) => byId.get(id) ?? []) }))
      .filter((step) => step.questions.length > 0);
  }
  const steps = holding(attempt.path);
  const open = holding(attempt.pending)[0]?.id;
  return {
    steps,
    firstPending: open === undefined ? steps.length - 1 : steps.findIndex(({ id }) => id === open),
    maxSteps: holding(attempt.possibleQuestions).length,
  };
}

/** Where among the steps a question is asked; -1 if it is hidden. */
export function positionOf({ steps }: StepProgress, question: string): number {
  return steps.findIndex(({ questions }) => questions.some(({ id }) => id === question));
}
