import { Refusal } from '../Refusal.ts';
import { findIslands, type Island } from './findIslands.ts';
import { crop, inkBox, type Box, type Pixels } from './pixels.ts';

/** One character, trimmed, and where it stood on the sheet. */
export interface Figure {
  box: Box;
  pixels: Pixels;
}

/** A sheet's figures in reading order, and how many stray marks belong to none. */
export interface Found {
  figures: Figure[];
  strays: number;
}

/** Equal cells that cover a sheet. */
export interface Grid {
  columns: number;
  rows: number;
}

const mostFigures = 500;
/** An island with less ink than this share of the largest is a part of a figure, such as a spark. */
const leastShare = 0.08;
/** Such a part belongs to a figure that is within this share of its own size. */
const reach = 0.25;

const sizeOf = ({ left, top, right, bottom }: Island): number =>
  Math.max(right - left, bottom - top);

function bodiesOf(islands: Island[]): Island[] {
  const least = islands.reduce((most, { area }) => Math.max(most, area), 0) * leastShare;
  return islands.filter(({ area }) => area >= least);
}

/** The gap between two boxes. Among boxes that overlap, the nearer middle counts as closer. */
function distance(a: Island, b: Island): number {
  const gap = Math.hypot(
    Math.max(0, a.left - b.right, b.left - a.right),
    Math.max(0, a.top - b.bottom, b.top - a.bottom),
  );
  const middles = Math.hypot(
    a.left + a.right - b.left - b.right,
    a.top + a.bottom - b.top - b.bottom,
  );
  return gap + middles / 1e6;
}

function boxAround(parts: Island[]): Box {
  const { left, top, right, bottom } = parts.reduce((all, part) => ({
    ...all,
    left: Math.min(all.left, part.left),
    top: Math.min(all.top, part.top),
    right: Math.max(all.right, part.right),
    bottom: Math.max(all.bottom, part.bottom),
  }));
  return { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** A figure is in a row if its middle is above the feet of the row's highest figure. */
function inReadingOrder(figures: Figure[]): Figure[] {
  const rows: { foot: number; members: Figure[] }[] = [];
  for (const figure of figures.toSorted((a, b) => a.box.top - b.box.top)) {
    const { top, height } = figure.box;
    const row = rows.at(-1);
    if (row && top + height / 2 < row.foot) row.members.push(figure);
    else rows.push({ foot: top + height, members: [figure] });
  }
  const middle = ({ box }: Figure): number => box.left + box.width / 2;
  return rows.flatMap(({ members }) => members.sort((a, b) => middle(a) - middle(b)));
}

/** Finds figures by the clear space around them. They need not stand in columns. */
export function figuresByGaps(sheet: Pixels, gap?: number): Found {
  const usualGap = Math.max(2, Math.round(Math.max(sheet.width, sheet.height) / 200));
  const { islands, labels } = findIslands(sheet, gap ?? usualGap);
  const bodies = new Set(bodiesOf(islands));
  const groups = [...bodies].map((body) => ({ body, parts: [body] }));
  if (groups.length > mostFigures) {
    throw new Refusal(
      `The sheet falls into ${groups.length} pieces. Raise --gap, or give a --grid.`,
    );
  }

  let strays = 0;
  for (const part of islands.filter((island) => !bodies.has(island))) {
    const nearest = groups.reduce((a, b) =>
      distance(part, b.body) < distance(part, a.body) ? b : a,
    );
    if (distance(part, nearest.body) <= sizeOf(nearest.body) * reach) nearest.parts.push(part);
    else strays++;
  }

  const figures = groups.map(({ parts }) => {
    // A neighbour's spear may reach into the box, so only this figure's own islands are kept.
    const own = new Set([0, ...parts.map(({ label }) => label)]);
    const box = boxAround(parts);
    return { box, pixels: crop(sheet, box, (index) => own.has(labels[index] ?? 0)) };
  });
  return { figures: inReadingOrder(figures), strays };
}

/** The first of a few widening gaps that parts a sheet into so many figures, if one does. */
export function gapThatFinds(sheet: Pixels, count: number): number | undefined {
  const side = Math.max(sheet.width, sheet.height);
  for (let gap = Math.ceil(side / 1000); gap <= side / 8; gap = Math.ceil(gap * 1.5)) {
    if (bodiesOf(findIslands(sheet, gap).islands).length === count) return gap;
  }
  return undefined;
}

/** Takes whatever is in each cell of a grid, and passes over empty cells. */
export function figuresByGrid(sheet: Pixels, { columns, rows }: Grid): Found {
  const figures: Figure[] = [];
  const x = (column: number): number => Math.round((column * sheet.width) / columns);
  const y = (row: number): number => Math.round((row * sheet.height) / rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [left, top] = [x(column), y(row)];
      const box = inkBox(sheet, {
        left,
        top,
        width: x(column + 1) - left,
        height: y(row + 1) - top,
      });
      if (box) figures.push({ box, pixels: crop(sheet, box) });
    }
  }
  return { figures, strays: 0 };
}
