import { d, repeat } from '../../shapes.ts';
import type { Stage } from '../../stage.ts';

export function pointedArch(x: number, base: number, width: number, height: number): string {
  const [half, rise] = [width / 2, width * 0.8];
  return d`M${x - half} ${base}v${rise - height}q0 ${-rise * 0.65} ${half} ${-rise}q${half} ${rise * 0.35} ${half} ${rise}V${base}z`;
}

export function roundArch(x: number, base: number, width: number, height: number): string {
  const half = Math.round(width / 2);
  return d`M${x - half} ${base}v${half - height}a${half} ${half} 0 0 1 ${2 * half} 0V${base}z`;
}

/** A column with its capital and plinth. */
export function column(x: number, base: number, width: number, height: number): string {
  const [w, lip] = [Math.round(width), Math.round(width * 0.25)];
  const shaft = Math.round(height) - 6 * lip;
  return d`M${x - w / 2 - lip} ${base}v${-2 * lip}l${lip} ${-lip}v${-shaft}l${-lip} ${-2 * lip}v${-lip}h${w + 2 * lip}v${lip}l${-lip} ${2 * lip}v${shaft}l${lip} ${lip}v${2 * lip}z`;
}

/** A few stones picked out of a wall's courses, which is enough to suggest the rest. */
export function masonry(
  stage: Stage,
  top: number,
  bottom: number,
  count: number,
  course = 22,
): string {
  return repeat(count, () => {
    const row = Math.floor(stage.between(0, (bottom - top) / course));
    const x = (Math.floor(stage.between(0, 600 / course)) * 2 + (row % 2)) * course;
    return d`M${x} ${top + row * course}h${2 * course - 3}v${course - 3}h${3 - 2 * course}z`;
  });
}
