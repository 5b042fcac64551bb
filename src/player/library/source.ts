import type { Quiz } from '../../format/quiz.ts';

/** Where a quiz comes from: the host has it already, or it is fetched from a store. */
export type QuizSource =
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
