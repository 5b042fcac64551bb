import type { Answers } from '../../engine/question.ts';

/** What the preview shows. Questions and results go by their index. */
export type PreviewTarget = { locale?: string } & (
  | { page: 'landing' }
  | { page: 'question'; index: number; variant?: number }
  | { page: 'card'; index: number }
  | { page: 'dimensions' }
  /** The report that some answers give; without any, that of a sample play. */
  | { page: 'report'; answers?: Answers }
  /** The first question, with the answers that lead to a result of this title already picked. */
  | { page: 'walk'; answers: Answers; title: string }
);
