import type { Quiz } from '../../format/quiz.ts';
import { resolveImageUrls } from './resolveImageUrls.ts';

/** Fetches a compiled quiz, and points its pictures at where it came from. */
export async function fetchQuizByUrl(address: string): Promise<Quiz> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  const quiz = (await response.json()) as Quiz;
  if (quiz.format !== 1) throw new Error(`${address} is not a quiz that this player can read`);
  return resolveImageUrls(quiz, response.url || address);
}
