import type { Quiz } from '../engine/quiz.ts';

/** Fetches a compiled quiz, and points its pictures at where it came from. */
export async function fetchQuiz(address: string): Promise<Quiz> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  const quiz = (await response.json()) as Quiz;
  if (quiz.format !== 1) throw new Error(`${address} is not a quiz that this player can read`);

  const locate = (path: string): string => new URL(path, response.url).href;
  const locateAll = <T extends object>(art: T): T =>
    Object.fromEntries(Object.entries(art).map(([name, path]) => [name, locate(path)])) as T;
  return {
    ...quiz,
    art: locateAll(quiz.art),
    questions: quiz.questions.map((each) => ({ ...each, image: each.image && locate(each.image) })),
    results: quiz.results.map((each) => ({ ...each, art: locateAll(each.art) })),
  };
}
