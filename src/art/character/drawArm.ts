import type { Point } from '../svg.ts';
import { shade, type Palette } from './palette.ts';
import { fill, line, place } from './pen.ts';
import { hands } from './drawings/body/hands.ts';
import { heading, limb, step } from './drawings/body/limb.ts';
import type { Outfit } from './drawings/body/outfit.ts';
import type { Arm } from './drawings/body/poses.ts';

const SHOULDER: Point = [58, 36];
/** A wrist nearer the breastbone than this has the arm crossing in front of the trunk. */
const ACROSS = 120;

/** An arm's layers: behind the trunk, over it, and the hand, which is over everything. */
export type ArmLayers = Record<'behind' | 'over' | 'hand', string>;

/** An arm on the viewer's right, with `held` closed in its hand. The other arm is its mirror. */
export function drawArm(
  { elbow, wrist, hand, turn }: Arm,
  { sleeve, cut }: ReturnType<Outfit>,
  palette: Palette,
  held: string[],
): ArmLayers {
  const forearm = heading(elbow, wrist);
  const palm = step(wrist, forearm, 19);
  const along = (distance: number): Point => step(SHOULDER, heading(SHOULDER, elbow), distance);
  const short = cut === 'short';
  const cloth = short
    ? limb(SHOULDER, along(30), along(62), 28, 27)
    : limb(SHOULDER, elbow, wrist, 27, cut === 'bell' ? 29 : 20);
  const arm = [
    short
      ? fill(palette.skin, limb(SHOULDER, elbow, palm, 22, 15))
      : line(palette.skin, 26, `M${wrist.join(' ')} ${palm.join(' ')}`),
    // The shade peeps out below, which parts a sleeve from a trunk of the same cloth.
    place(0, 5, fill(shade(sleeve), cloth)),
    fill(sleeve, cloth),
  ].join('');
  const across = wrist[0] < ACROSS;
  return {
    behind: across ? '' : arm,
    over: across ? arm : '',
    hand: place(...palm, [...held, ...hands[hand](palette)], turn),
  };
}
