import stringWidth from 'string-width';
import { printable } from '../../compile/diagnostic.ts';

/** An author's text on one line, cut to a number of terminal columns. */
export function clipped(text: string, columns: number): string {
  const line = printable(text.replace(/\s+/g, ' '));
  if (stringWidth(line) <= columns) return line;
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(line.slice(0, 20 * columns))) {
    if (stringWidth(kept + segment) >= columns) break;
    kept += segment;
  }
  return `${kept}…`;
}

/** Lines up rows of text. `sides` has an `l` or an `r` for each column. */
export function table(sides: string, rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = [...sides].map((_, at) =>
    cells.reduce((widest, row) => Math.max(widest, stringWidth(row[at] ?? '')), 0),
  );
  const pad = (cell: string, at: number): string => {
    const gap = ' '.repeat((widths[at] ?? 0) - stringWidth(cell));
    return sides[at] === 'r' ? gap + cell : cell + gap;
  };
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

/** A bar of up to `columns`, in eighths. Anything above 0 shows. */
export function bar(value: number, most: number, columns: number): string {
  const eighths = value > 0 ? Math.max(1, Math.round((8 * columns * value) / most)) : 0;
  return '█'.repeat(eighths >> 3) + ' ▏▎▍▌▋▊▉'.charAt(eighths % 8).trim();
}
