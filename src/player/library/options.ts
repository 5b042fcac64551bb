import type { Answers } from '../../engine/question.ts';
import type { Result } from '../../format/quiz.ts';
import type { Scores } from '../../engine/dimension.ts';
import type { QuizSource } from './source.ts';

/** A finished response. */
export interface Completion {
  name: string;
  version?: string;
  /** By question id. None is blank, and none belongs to a hidden question. */
  answers: Answers;
  /** A form has no result. */
  result?: Result;
  scores: Scores;
}

/** A responses service, as `oathglass serve` runs it. */
export interface Service {
  url: string;
  /** Gives your user's JWT, before each request. Without it, the user is anonymous. */
  token?(): string | Promise<string>;
}

/** What `<Quiz>` and `useQuiz` both take. */
export type QuizOptions = QuizSource & {
  /** Keeps this attempt apart from others at the same quiz, on the page and in storage. */
  id?: string;
  service?: Service | string;
  /** Called when the player finishes, and again only if they finish with other answers. */
  onComplete?(completion: Completion): void;
};
