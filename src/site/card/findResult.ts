import type { Quiz, Result } from '../../format/quiz.ts';

/** The result with an id, in any letter case if no id matches exactly. */
export function findResult({ results }: Quiz, id: string): Result | undefined {
  return (
    results.find((result) => result.id === id) ??
    results.find((result) => result.id.toLowerCase() === id.toLowerCase())
  );
}
