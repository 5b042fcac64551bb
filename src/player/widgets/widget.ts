import type { Answer, Question, QuestionOf } from '../../engine/question.ts';

/** What every widget is given. */
export interface WidgetProps<T extends Question['type'] = Question['type']> {
  question: QuestionOf<T>;
  answer: Answer | undefined;
  /** The id of the element that shows the prompt. */
  labelId: string;
  /** True while an answer would be ignored. */
  isLocked: boolean;
  onAnswer(answer: Answer): void;
}
