import { areaOf, bayCount, onBorder, type Point } from './arch.ts';

/** The rows of glass that run up a border: the ground on each side, the motifs, and their hearts. */
const rows = ['outer', 'inner', 'motif', 'heart'] as const;

/** One piece of glass on the right side of the border. The left side mirrors it. */
export interface Pane {
  row: (typeof rows)[number];
  bay: number;
  outline: Point[];
  /** How much of it shows, once the later rows are laid over it. */
  area: number;
}

/** Half of a motif's width, from 0 to 1, at each height from its foot (0) to its tip (1). */
type Motif = (height: number) => number;

/** A lozenge, a roundel, a flame, an ogee, a fan and a quatrefoil. */
export const motifs: readonly Motif[] = [
  (height: number): number => 1 - Math.abs(2 * height - 1),
  (height: number): number => 0.9 * Math.sqrt(1 - (2 * height - 1) ** 2),
  (height: number): number => 0.86 * Math.sin(Math.PI * height ** 0.62) ** 1.1,
  (height: number): number => 0.95 * Math.sin(Math.PI * height) ** 1.7,
  (height: number): number =>
    0.92 * (height < 0.6 ? (height / 0.6) ** 1.5 : Math.sqrt(1 - ((height - 0.6) / 0.4) ** 2)),
  (height: number): number => {
    const lobe = (middle: number): number => Math.sqrt(0.25 - (2 * (height - middle)) ** 2) || 0;
    return Math.max(lobe(0.25), lobe(0.75), lobe(0.5) && 0.45 + lobe(0.5));
  },
];

const steps = 20;
/** Closer together at the two ends, where a round motif turns fastest. */
const heights = Array.from({ length: steps + 1 }, (_, step) => {
  const even = step / steps;
  return (even + (1 - Math.cos(Math.PI * even)) / 2) / 2;
});
const heartScale = 0.48;

function figure(motif: Motif, bay: number, scale: number): Point[] {
  const edge = (side: number): Point[] =>
    heights.map((height) =>
      onBorder(bay + 0.5 + (height - 0.5) * scale, side * scale * (motif(height) || 0)),
    );
  return [...edge(1), ...edge(-1).reverse()];
}

/** The ground on one side of the motifs, from the middle of one to the middle of the next. */
function ground(motif: Motif, bay: number, side: number): Point[] {
  const places = [
    ...heights.filter((height) => height > 0.49 && bay > 0).map((height) => [bay - 1, height]),
    ...heights.filter((height) => height < 0.51 && bay < bayCount).map((height) => [bay, height]),
  ];
  const waist = places.map(([at = 0, height = 0]) =>
    onBorder(at + height, side * (motif(height) || 0)),
  );
  const edge = [0.5, 0, -0.5].map((step) =>
    onBorder(Math.min(bayCount, Math.max(0, bay + step)), side),
  );
  return [...waist, ...edge];
}

/** Cuts one side of a border into panes, row by row and from the sill upwards. */
export function cutPanes(motif: Motif): Pane[] {
  return rows.flatMap((row) => {
    const isGround = row === 'outer' || row === 'inner';
    return Array.from({ length: bayCount + Number(isGround) }, (_, bay): Pane => {
      const outline = isGround
        ? ground(motif, bay, row === 'outer' ? 1 : -1)
        : figure(motif, bay, row === 'heart' ? heartScale : 1);
      const covered = row === 'motif' ? areaOf(figure(motif, bay, heartScale)) : 0;
      return { row, bay, outline, area: areaOf(outline) - covered };
    });
  });
}
