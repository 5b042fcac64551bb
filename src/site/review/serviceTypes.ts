import type { Scores } from '../../engine/dimension.ts';
import type { Answers } from '../../engine/question.ts';
import type { Quiz } from '../../format/quiz.ts';

/** A quiz, with the version on offer first. */
export interface QuizVersions {
  name: string;
  versions: string[];
}

/** One version of a quiz. */
export interface Edition {
  name: string;
  version: string;
}

/** The counts of one version. The service's schema explains each field. */
export interface Summary {
  started: number;
  finished: number;
  unanswered: number;
  results: { id: string; title: string; count: number }[];
  dimensions: { id: string; label: string }[];
  questions: { id: string; prompt: string; stoppedAfter: number }[];
}

/** What the page shows of one version. */
export interface Overview {
  quiz: Pick<Quiz, 'locale' | 'words' | 'questions'> & {
    title: string | null;
    layout: Quiz['layout'] | null;
  };
  summary: Summary;
}

/** One user's answers. */
export interface StoredResponse {
  id: string;
  user: string;
  answers: Answers;
  status: 'DRAFT' | 'COMPLETE';
  result: { id: string | null; scores: Scores } | null;
  createdAt: string;
}

/** Some responses, and the cursor of the next page if there is one. */
export interface ResponsePage {
  items: StoredResponse[];
  next: string | null;
}
