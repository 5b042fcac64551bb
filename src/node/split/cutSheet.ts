import { counted } from '../../words/counted.ts';
import { Refusal } from '../Refusal.ts';
import { Assets, type Output } from './Assets.ts';
import { clearBackground, type BackgroundOptions } from './clearBackground.ts';
import {
  figuresByGaps,
  figuresByGrid,
  gapThatFinds,
  type Found,
  type Grid,
} from './findFigures.ts';
import { readPixels } from './pixels.ts';
import { pngName } from './pngName.ts';

/** The folders of `assets/` that take cut-out figures. */
export const figureFolders = ['class_sprites', 'crests', 'equipments'] as const;

/** How to cut a sheet. */
export interface SheetOptions extends BackgroundOptions {
  /** One for each figure, in reading order; `-` passes over one. With none, nothing is cut. */
  names?: string[];
  into?: (typeof figureFolders)[number];
  grid?: Grid;
  gap?: number;
}

function describe({ figures, strays }: Found): string {
  const lines = figures.map(
    ({ box }, index) => `  ${index + 1}: ${box.width} × ${box.height} at ${box.left}, ${box.top}`,
  );
  if (strays > 0) lines.push(`Small marks left out, being far from any figure: ${strays}.`);
  return [`Found ${counted(figures.length, 'figure')}:`, ...lines].join('\n');
}

/** Cuts a sheet of characters into trimmed, transparent pictures, and says what it found. */
export async function cutSheet(
  quiz: string,
  path: string,
  options: SheetOptions,
): Promise<{ outputs: Output[]; report: string }> {
  const { names, into = 'class_sprites', grid, gap } = options;
  const files = names?.map((name) => (name.trim() === '-' ? undefined : pngName(name)));
  const assets = new Assets(quiz);
  const sheet = clearBackground(await readPixels(path), path, options);
  const found = grid ? figuresByGrid(sheet, grid) : figuresByGaps(sheet, gap);
  if (found.figures.length === 0) throw new Refusal(`${path} is all background.`);

  const report = describe(found);
  if (files && files.length !== found.figures.length) {
    const better = grid ? undefined : gapThatFinds(sheet, files.length);
    const fix = better
      ? `With --gap ${better} there are as many figures.`
      : 'Give a --grid with one figure in each cell, or pass over a figure with the name `-`.';
    throw new Refusal(`${report}\n--names lists ${files.length}, so nothing was written. ${fix}`);
  }
  const outputs: Output[] = [];
  for (const [index, { pixels }] of found.figures.entries()) {
    const file = files?.[index];
    if (file) outputs.push(await assets.output(pixels, into, file));
  }
  return { outputs, report };
}
