import type { ScalePoint } from '../../engine/question.ts';

/** The scale that an author's own starts from. */
export const fivePoints: ScalePoint[] = [
  { label: 'Not me at all', value: -2 },
  { label: 'Not really', value: -1 },
  { label: 'Sometimes', value: 0 },
  { label: 'Mostly', value: 1 },
  { label: 'That is so me', value: 2 },
];
