import { parse } from 'node:path';
import { printable } from '../../compile/diagnostic.ts';
import { Refusal } from '../Refusal.ts';
import { Assets, type Output } from './Assets.ts';
import { clearBackground, type BackgroundOptions } from './clearBackground.ts';
import { crop, readPixels, trim } from './pixels.ts';

/** How to cut crests. */
export interface CrestOptions extends BackgroundOptions {
  /** Clears the background of each half, and trims it. */
  trim?: boolean;
}

/** Halves each picture in `assets/crests_equipments/`: the crest above, the equipment below. */
export async function cutCrests(quiz: string, options: CrestOptions = {}): Promise<Output[]> {
  const assets = new Assets(quiz);
  const outputs: Output[] = [];
  for (const file of assets.pictures('crests_equipments')) {
    const path = assets.path('crests_equipments', file);
    const read = await readPixels(path);
    const { width, height } = read;
    if (height < 2) throw new Refusal(printable(`${path} is one pixel high, and has no halves.`));
    const whole = options.trim ? clearBackground(read, printable(path), options) : read;
    const middle = Math.floor(height / 2);
    const halves = {
      crests: crop(whole, { left: 0, top: 0, width, height: middle }),
      equipments: crop(whole, { left: 0, top: middle, width, height: height - middle }),
    };
    for (const [kind, half] of Object.entries(halves)) {
      const name = `${parse(file).name}.png`;
      outputs.push(await assets.output(options.trim ? trim(half) : half, kind, name));
    }
  }
  return outputs;
}

/** Cuts the crests of several quizzes. Finding none is reported, or refused if `isRequired`. */
export async function cutAllCrests(
  quizzes: string[],
  options: CrestOptions & { isRequired: boolean },
): Promise<{ outputs: Output[]; report?: string }> {
  const distinct = [...new Set(quizzes)];
  const outputs: Output[] = [];
  for (const quiz of distinct) outputs.push(...(await cutCrests(quiz, options)));
  if (outputs.length > 0) return { outputs };
  const report = `There are no pictures in assets/crests_equipments/ of ${distinct.join(', ')}.`;
  if (options.isRequired) throw new Refusal(report);
  return { outputs, report };
}
