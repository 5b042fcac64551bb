import { runInNewContext } from 'node:vm';
import type { Quiz } from '../../engine/quiz.ts';
import type { CompiledSite } from './compileSite.ts';

/** Runs the shell's own landing page, bundled with React, on the default quiz. */
export function paintLanding(bundle: string, { front, files, manifest }: CompiledSite): string {
  const located = (path?: string): string | undefined => path && `quizzes/${front.name}/${path}`;
  // The door is the first thing seen, so it travels inside the page.
  const inlined = (path?: string): string | undefined =>
    path &&
    `data:image/svg+xml,${String(files.get(located(path) ?? '')).replace(/[%#]/g, encodeURIComponent)}`;
  const { doorFrame, doorLeaf, cover } = front.art;
  const quiz: Quiz = {
    ...front,
    art: {
      ...front.art,
      cover: located(cover),
      doorFrame: inlined(doorFrame),
      doorLeaf: inlined(doorLeaf),
    },
    questions: front.questions.map((question) => ({ ...question, image: located(question.image) })),
  };
  const globals = { quiz, manifest, TextEncoder, URL, queueMicrotask, setTimeout, console };
  return String(runInNewContext(`${bundle};part.prerender(quiz, manifest)`, globals));
}
