import type { Point } from '../../../svg.ts';
import { fill, stroke } from '../../paint.ts';
import { d, repeat, through } from '../../shapes.ts';
import type { Ground, Stage } from '../../stage.ts';

export const level =
  (y: number): Ground =>
  () =>
    y;

/** Ground that rises and falls about a height, by at most `swell`. */
export function rolling(stage: Stage, y: number, swell: number, length = 170): Ground {
  const [a, b] = [stage.between(0, 7), stage.between(0, 7)];
  return (x) =>
    y + swell * (0.7 * Math.sin(x / length + a) + 0.3 * Math.sin((x * 2.3) / length + b));
}

const trace = (ground: Ground): string =>
  through(Array.from({ length: 51 }, (_, index): Point => [index * 24, ground(index * 24)]));

/** Everything below the ground. */
export function land(ground: Ground): string {
  return `${trace(ground)}V600H0z`;
}

/** A range whose peaks are lit on the side that faces the sun. */
export function mountains(
  stage: Stage,
  {
    foot,
    height,
    depth,
    count = 5,
    snow = false,
  }: { foot: number; height: number; depth: number; count?: number; snow?: boolean },
): string {
  const body = stage.misty(depth, foot - height, foot, depth * 0.55);
  const lit = stage.veil(
    foot - height,
    foot,
    snow ? '#ffffff' : stage.palette.light,
    snow ? 0.9 : 0.3,
  );
  return repeat(count, (index) => {
    const x = ((index + stage.between(0.2, 0.8)) * 1300) / count - 50;
    // Peaks stoop near the sun, so that a low one is not hidden.
    const tall =
      height * stage.between(0.75, 1) * Math.min(1, 0.5 + Math.abs(x - stage.sun[0]) / 600);
    const slope = (reach: number, wobble: number): Point[] =>
      Array.from({ length: 7 }, (_, step) => [
        x +
          (reach * (step + 1)) / 7 +
          stage.between(3, wobble) * (tall / 300) * (step % 2 ? 1 : -1),
        foot - tall * (1 - (step + 1) / 7) ** 1.25,
      ]);
    const side = Math.sign(stage.sun[0] - x) || 1;
    const reach = side * (tall * 1.1 + 400 / count);
    const [sunward, shaded] = [slope(reach, 14), slope(-reach, 14)];
    const face = (other: Point[]): string =>
      through([...other.toReversed(), [x, foot - tall], ...sunward]);
    return (
      fill(`${face(shaded)}V600H${Math.round(x - reach)}z`, body) +
      fill(`${face(slope(-reach * 0.12, 22))}z`, lit)
    );
  });
}

export function grass(stage: Stage, ground: Ground, count: number, height: number): string {
  return repeat(count, () => {
    const x = stage.between(0, 1200);
    const h = height * stage.between(0.5, 1);
    return d`M${x} ${ground(x) + 3}q0 ${-h / 2} -6 ${-h * 0.8}q7 4 9 ${h * 0.6}q0 ${-h / 2} 4 ${-h}q0 ${h / 2} 1 ${h}q3 ${-h / 2} 10 ${-h * 0.6}q-6 6-6 ${h * 0.8}z`;
  });
}

export function boulder(x: number, base: number, width: number, height: number): string {
  const [w, h] = [width / 10, height / 10];
  return d`M${x - 5 * w} ${base}l${w} ${-6 * h} ${2 * w} ${-4 * h} ${3 * w} ${h} ${2 * w} ${3 * h} ${2 * w} ${6 * h}z`;
}

/** The dark, grassy bank on which near props stand, with the light catching its edge. */
export function bank(stage: Stage, ground: Ground): string {
  return (
    stroke(trace(ground), stage.palette.light, 4, 0.35) +
    fill(land(ground) + grass(stage, ground, 34, 20), stage.tone(0.96))
  );
}
