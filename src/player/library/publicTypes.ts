import type { Answers } from '../../engine/question.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import type { Scores } from '../../engine/dimension.ts';

/** Where a quiz comes from: the host has it already, or it is fetched from a store. */
export type QuizToLoad =
  | {
      /** What a published `quiz.json` holds. */
      quiz: Quiz;
      /** The address of that file, which its pictures are relative to. By default, the page's. */
      base?: string;
      store?: undefined;
    }
  | {
      /** The address of a folder that `oathglass publish` wrote to. */
      store: string;
      name: string;
      /** By default the latest, or the one that a saved attempt began with. */
      version?: string;
      /** A language tag. The quiz's own language serves if it has none like it. */
      locale?: string;
      quiz?: undefined;
    };

/** A finished response. */
export interface Completion {
  name: string;
  version?: string;
  /** By question id. None is blank, and none belongs to a hidden question. */
  answers: Answers;
  /** A form and a traits quiz have no result. */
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
export type QuizOptions = QuizToLoad & {
  /** Keeps this attempt apart from others at the same quiz, on the page and in storage. */
  id?: string;
  service?: Service | string;
  /** Called when the player finishes, and again only if they finish with other answers. */
  onComplete?(completion: Completion): void;
};
