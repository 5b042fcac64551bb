import { svgDocument } from '../svg.ts';
import { picture } from '../window/picture.ts';
import { block, SIDE } from './drawings/shapes.ts';

/** One picture of a mosaic: a print's markup or a PNG data URI, if any, and the colour behind it. */
export interface Tile {
  content?: string;
  ground: string;
}

const SIZE = 1200;
const GAP = 16;

/** The radius of each corner, clockwise from the top left, as a share of the tile's side. */
const outlines = [
  [0.5, 0.5, 0.04, 0.04],
  [0.5, 0.5, 0.5, 0.5],
  [0.08, 0.08, 0.08, 0.08],
  [0.08, 0.5, 0.08, 0.5],
  [0.08, 0.08, 0.08, 0.08],
  [0.08, 0.08, 0.5, 0.08],
];

function outline(index: number): string {
  const radii = outlines[index % outlines.length] ?? [];
  const [a = 0, b = 0, c = 0, d = 0] = radii.map((share) => share * SIDE);
  const arc = (radius: number, x: number, y: number): string =>
    `A${radius} ${radius} 0 0 1 ${x} ${y}`;
  return `M0 ${a}${arc(a, a, 0)}H${SIDE - b}${arc(b, SIDE, b)}V${SIDE - c}${arc(c, SIDE - c, SIDE)}H${d}${arc(d, 0, SIDE - d)}z`;
}

/** A square of 4, 6, 9 or 13 tiles. With 6 or 13, the first takes the room of four. */
export function composeMosaic(tiles: Tile[]): string {
  const across = Math.ceil(Math.sqrt(tiles.length));
  const hasLead = across ** 2 > tiles.length;
  const step = (SIZE + GAP) / across;
  const cells = Array.from({ length: across ** 2 }, (_, cell) => ({
    column: cell % across,
    row: Math.floor(cell / across),
  })).filter(({ column, row }) => !hasLead || column > 1 || row > 1 || column + row === 0);

  const drawn = tiles.map(({ content = '', ground }, index) => {
    const { column = 0, row = 0 } = cells[index] ?? {};
    const scale = (step * (hasLead && index === 0 ? 2 : 1) - GAP) / SIDE;
    const inside = content.startsWith('<svg')
      ? content
      : block(0, 0, SIDE, SIDE, ground) +
        (content && picture(content, [0, 0, SIDE, SIDE], 'slice'));
    return (
      `<g transform="translate(${(column * step).toFixed(1)} ${(row * step).toFixed(1)})scale(${scale.toFixed(4)})">` +
      `<clipPath id="tile${index}"><path d="${outline(index)}"/></clipPath>` +
      `<g clip-path="url(#tile${index})">${inside}</g></g>`
    );
  });
  return svgDocument(SIZE, SIZE, drawn.join(''));
}
