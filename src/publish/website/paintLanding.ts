import type { Quiz } from '../../format/quiz.ts';
import type { Platform } from '../Platform.ts';
import type { CompiledSite } from './CompiledSite.ts';
import { landingEdition } from './splitEdition.ts';

/** Runs the shell's own landing page, bundled with React, on the default quiz. */
export function paintLanding(
  bundle: string,
  { front, stills, manifest }: CompiledSite,
  platform: Platform,
): string {
  const located = (path?: string): string | undefined => path && `quizzes/${front.name}/${path}`;
  const { doorFrame, doorLeaf, cover } = front.art;
  const quiz: Quiz = {
    ...landingEdition(front),
    art: {
      ...front.art,
      cover: located(cover),
      doorFrame: stills.doorFrame ?? located(doorFrame),
      doorLeaf: stills.doorLeaf ?? located(doorLeaf),
    },
    questions: front.questions.map((question) => ({ ...question, image: located(question.image) })),
  };
  return platform.prerender(bundle, quiz, manifest);
}
