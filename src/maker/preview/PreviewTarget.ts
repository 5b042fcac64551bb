import type { Answers } from '../../engine/question.ts';

/** What the preview shows. Questions and results go by their index. */
export type PreviewTarget = { locale?: string } & (
  | { page: 'landing' }
  | { page: 'question'; index: number; variant?: number }
  | { page: 'card'; index: number }
  | { page: 'dimensions' }
  /** The report that some answers give; without any, that of a sample play. */
  | { page: 'report'; answers?: Answers }
  /** The first question, with these answers already picked for the author to step through. */
  | { page: 'walk'; answers: Answers }
);
