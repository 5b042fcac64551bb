import type { Step } from '../../format/layout.ts';
import type { Question } from '../../engine/question.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Attempt } from '../attempt/attempt.ts';
import { splitBySection } from '../question/splitBySection.ts';

/** A step with those of its questions that are shown. Only one from `steps` has a title. */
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

type PlannedStep = Omit<Step, 'title'> & { title?: string };

/** The steps in `ui.json`, or else screens of `perScreen` questions, or of one. None spans sections. */
function planSteps(quiz: Quiz, asked: Question[]): PlannedStep[] {
  const { steps, perScreen } = quiz.layout ?? {};
  if (steps) return steps;
  if (!perScreen) return asked.map(({ id, image }) => ({ id, image, questions: [id] }));
  return splitBySection(quiz).flatMap(({ questions }) => {
    const ids = questions.map(({ id }) => id);
    return ids.flatMap((id, at) =>
      at % perScreen === 0 ? { id, questions: ids.slice(at, at + perScreen) } : [],
    );
  });
}

/** The steps that hold any of some questions, each with only those. */
export function stepsHolding(quiz: Quiz, some: Question[]): ShownStep[] {
  const byId = new Map(some.map((question) => [question.id, question]));
  return planSteps(quiz, some)
    .map((step) => ({ ...step, questions: step.questions.flatMap((id) => byId.get(id) ?? []) }))
    .filter((step) => step.questions.length > 0);
}

/** Lays an attempt out in steps. */
export function stepProgressOf(quiz: Quiz, attempt: Attempt): StepProgress {
  const holding = (some: Question[]): ShownStep[] => stepsHolding(quiz, some);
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
