import type { Draft } from '../draft/Draft.ts';
import { kindOf, textAt } from '../draft/read.ts';

/** What a list of quizzes shows of one. The title is `''` until one is written. */
export function describeDraft(draft: Draft): { title: string; kind: string } {
  return { title: textAt(draft, ['quiz', 'title']).trim().slice(0, 200), kind: kindOf(draft).name };
}
