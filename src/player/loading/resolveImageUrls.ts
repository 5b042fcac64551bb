import type { Quiz } from '../../format/quiz.ts';

/** Points each of a compiled quiz's pictures at the address that `locate` gives for its path. */
export function locateImages(quiz: Quiz, locate: (path: string) => string): Quiz {
  const locateAll = <T extends object>(art: T): T =>
    Object.fromEntries(
      Object.entries(art).map(([name, path]) => [name, path && locate(path)]),
    ) as T;
  const withImage = <T extends { image?: string }>(each: T): T => ({
    ...each,
    image: each.image && locate(each.image),
  });
  return {
    ...quiz,
    art: locateAll(quiz.art),
    layout: quiz.layout && { ...quiz.layout, steps: quiz.layout.steps?.map(withImage) },
    questions: quiz.questions.map((each) => ({
      ...withImage('options' in each ? { ...each, options: each.options.map(withImage) } : each),
      variants: each.variants?.map(withImage),
    })),
    results: quiz.results.map((each) => ({ ...each, art: locateAll(each.art) })),
  };
}

/** Points a compiled quiz's pictures at the address that they are relative to. */
export function resolveImageUrls(quiz: Quiz, base: string): Quiz {
  return locateImages(quiz, (path) => new URL(path, base).href);
}
