import type { Layout } from '../format/layout.ts';
import type { ArtFiles } from './pictures/ArtFiles.ts';
import { sceneArt } from './pictures/sceneArt.ts';
import type { WrittenLayout } from './schemas/ui.ts';

/** A layout with the banners of its steps composed. */
export async function compileLayout(written: WrittenLayout, art: ArtFiles): Promise<Layout> {
  const steps = written.steps?.map(async ({ scene, ...step }) => ({
    ...step,
    image: await sceneArt({ id: step.id, scene }, undefined, art, false),
  }));
  return { ...written, steps: steps && (await Promise.all(steps)) };
}
