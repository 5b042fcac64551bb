import { disc, type Glass, type Layer, type Pane } from '../../pane.ts';

/** A piece of glass, with its tone from 0 (unlit) to 7 (blazing). */
type Piece = readonly [path: string, glass: Glass, tone: number];

const OUTLINE = 15;

function pane([path, glass, tone]: Piece): Pane {
  return { path, at: [0, 0], glass, tone };
}

/** Pieces in lead of one width, each covering those before it. */
export function cut(lead: number, ...pieces: Piece[]): Layer[] {
  return pieces.map((piece) => ({ panes: [pane(piece)], lead }));
}

/** Pieces drawn on the right and mirrored on the left, which is more in the light. */
export function paired(lead: number, ...pieces: Piece[]): Layer[] {
  return pieces.map(([path, glass, tone]) => ({
    panes: [
      pane([path, glass, tone - 1]),
      { ...pane([path, glass, tone]), transform: 'scale(-1 1)' },
    ],
    lead,
  }));
}

/** Lines painted on the glass beneath. */
export function traced(lead: number, path: string): Layer[] {
  return [{ panes: [pane([path, 'jet', 0])], lead, open: true }];
}

export function moved(transform: string, layers: readonly Layer[]): Layer[] {
  return layers.map((layer) => ({
    ...layer,
    panes: layer.panes.map((one) => ({ ...one, transform: transform + (one.transform ?? '') })),
  }));
}

/** Sets a heavy lead round the whole of a shape, to part it from what lies behind. */
export function outlined(...parts: Layer[][]): Layer[] {
  const layers = parts.flat();
  const panes = layers.filter(({ open }) => !open).flatMap((layer) => layer.panes);
  return [{ panes, lead: OUTLINE, open: true }, ...layers];
}

export function dot(x: number, y: number, radius: number): string {
  return `M${x} ${y}${disc(radius)}`;
}
