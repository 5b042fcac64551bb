import { colord } from 'colord';
import { InvalidArgumentError } from 'commander';
import type { Colour } from '../src/node/split/clearBackground.ts';
import type { Grid } from '../src/node/split/findFigures.ts';

/** Reads `4x2`. */
export function parseGrid(text: string): Grid {
  const [, columns, rows] = /^([1-9]\d?)[x×]([1-9]\d?)$/i.exec(text) ?? [];
  if (columns && rows) return { columns: Number(columns), rows: Number(rows) };
  throw new InvalidArgumentError('Give columns, then rows, such as 4x2.');
}

/** Reads a hexadecimal colour. The `#` is optional, because shells take it for a comment. */
export function parseColour(text: string): Colour {
  const colour = colord(text.replace(/^#?/, '#'));
  if (!colour.isValid()) throw new InvalidArgumentError('Give a colour such as 00ff00.');
  const { r, g, b } = colour.toRgb();
  return [r, g, b];
}
