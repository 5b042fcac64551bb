import { round, type Point } from '../svg.ts';
import { disc, placed, polar, sector, times, type Layer, type Pane } from './pane.ts';

export const WIDTH = 780;
export const HEIGHT = 940;
/** The middle of the halo, from which every other coordinate is measured. */
export const ORIGIN: Point = [390, 480];
export const BORDER = 50;

const HALF = 390;
const SILL = 460;
const SPRING = 20;
/** Each side of the arch is an arc whose centre lies this far across the middle. */
const CROSS = 125;
const RADIUS = HALF + CROSS;

/** The outline of the pointed arch, drawn `inset` inside its outer edge. */
export function archPath(inset: number): string {
  const radius = RADIUS - inset;
  const half = HALF - inset;
  const apex = round(SPRING - Math.sqrt(radius ** 2 - CROSS ** 2));
  const arc = `A${radius} ${radius} 0 0 1`;
  return `M${-half} ${SILL - inset}V${SPRING}${arc} 0 ${apex}${arc} ${half} ${SPRING}V${SILL - inset}z`;
}

/** Whether something that reaches `margin` from a point could show between border and ground. */
export function inSky([x, y]: Point, margin: number): boolean {
  const reach = Math.hypot(Math.abs(x) + CROSS, Math.min(0, y - SPRING));
  return reach < RADIUS - BORDER + margin && y < 300 + margin;
}

const MIDDLE = 30;
const PANE_DEGREES = 9.4;
const LOZENGE = 'm0-15 13 15-13 15-13-15z';

function curvedBand(side: number): Pane[] {
  const path = sector(RADIUS - BORDER + 4, RADIUS - 14, PANE_DEGREES);
  return times(8, (index) => ({
    path,
    at: [0, 440],
    glass: 'accent',
    transform: `translate(${-side * CROSS} ${SPRING})rotate(${round(side * (90 - (index + 0.5) * PANE_DEGREES), 1)})`,
  }));
}

function onCurve(side: number, panes: number): Point {
  const [x, y] = polar(RADIUS - MIDDLE, 90 - panes * PANE_DEGREES);
  return [side * (x - CROSS), SPRING + y];
}

function studs(side: number): Point[] {
  return [
    ...times(7, (index) => onCurve(side, index + 1)),
    ...times(6, (index): Point => [side * (HALF - MIDDLE), SPRING + index * 82]),
    ...times(3, (index): Point => [side * (index + 1) * 90, SILL - MIDDLE]),
  ];
}

/** The jewelled band that runs round the window. */
export function borderLayers(): Layer[] {
  const sides = [-1, 1];
  const band = sides.flatMap((side) => [
    ...curvedBand(side),
    ...times(5, (i) => placed('m-16 0h32v82h-32z', [side * 360, SPRING + i * 82], 'accent', -0.3)),
    ...times(4, (i) => placed('m-45-16h90v32h-90z', [side * (45 + i * 90), 430], 'accent', 0.4)),
  ]);
  const jewels = sides.flatMap((side) =>
    [...studs(side), [0, -452] as const].map((at, index) =>
      index % 2 ? placed(disc(12), at, 'main', 3.6) : placed(LOZENGE, at, 'gold', 3),
    ),
  );
  const pearls = sides
    .flatMap((side) => [
      ...times(7, (i) => onCurve(side, i + 0.5)),
      ...times(5, (i): Point => [side * (HALF - MIDDLE), SPRING + 41 + i * 82]),
      ...times(3, (i): Point => [side * (135 + i * 90), SILL - MIDDLE]),
    ])
    .map((at) => placed(disc(5), at, 'gold', 4));
  return [
    { panes: band, lead: 5 },
    { panes: jewels, lead: 4 },
    { panes: pearls, lead: 2 },
  ];
}
