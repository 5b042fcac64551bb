import { polygon, round, type Point } from '../svg.ts';

/** `main` and `accent` are a recipe's two hues; `blend` lies between them. */
export type Glass =
  'main' | 'accent' | 'blend' | 'gold' | 'silver' | 'jet' | 'flesh' | 'wood' | 'ember';

/** One piece of glass. Coordinates start at the source of light, the middle of the halo. */
export interface Pane {
  path: string;
  /** Where the pane ends up, which decides how much light reaches it. */
  at: Point;
  glass: Glass;
  /** Steps lighter, or darker if negative, than its place alone would make it. */
  lift?: number;
  /** A fixed tone, from 0 to 7, in place of the one that place, lift and chance would give. */
  tone?: number;
  transform?: string;
}

/** Panes that do not overlap, set in lead of one width. Later layers cover earlier ones. */
export interface Layer {
  panes: Pane[];
  lead: number;
  /** Draws only the lead, as a bar over the glass beneath. */
  open?: boolean;
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Degrees run clockwise from straight up. */
export function polar(radius: number, degrees: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

/** A polar point as path data. */
function spoke(radius: number, degrees: number): string {
  const [x, y] = polar(radius, degrees);
  return `${round(x)} ${round(y)}`;
}

/** Swings a shape drawn above the origin round it. Repeats of one path cost little once gzipped. */
export function turned(path: string, reach: number, degrees: number, glass: Glass, lift = 0): Pane {
  const transform = `rotate(${round(degrees, 1)})`;
  return { path, at: polar(reach, degrees), glass, lift, transform };
}

/** Moves a shape of relative steps, which starts at its own anchor, to a point. */
export function placed(steps: string, at: Point, glass: Glass, lift = 0): Pane {
  return { path: `M${round(at[0])} ${round(at[1])}${steps}`, at, glass, lift };
}

/** Relative steps for a circle round the current point. */
export function disc(radius: number): string {
  const arc = `a${radius} ${radius} 0 0 0`;
  return `m-${radius} 0${arc} ${radius * 2} 0${arc}-${radius * 2} 0z`;
}

/** A piece of a ring, centred on straight up. */
export function sector(inner: number, outer: number, degrees: number): string {
  const half = degrees / 2;
  const top = `M${spoke(outer, -half)}A${outer} ${outer} 0 0 1 ${spoke(outer, half)}`;
  return `${top}L${spoke(inner, half)}A${inner} ${inner} 0 0 0 ${spoke(inner, -half)}z`;
}

/** A whole ring of sectors, in the given glasses by turns. */
export function ring(
  [inner, outer]: readonly [number, number],
  count: number,
  glasses: readonly Glass[],
  lift = 0,
  phase = 0,
): Pane[] {
  const step = 360 / count;
  const path = sector(inner, outer, step);
  return times(count, (index) => {
    const glass = glasses[index % glasses.length] ?? 'main';
    return turned(path, (inner + outer) / 2, (index + phase) * step, glass, lift);
  });
}

/** A star round the origin, with a point straight up. */
export function starPath(points: number, inner: number, outer: number): string {
  return polygon(times(points * 2, (i) => polar(i % 2 ? inner : outer, (i * 180) / points)));
}
