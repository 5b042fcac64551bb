import type { Node } from 'jsonc-parser';

/** An item of a list or a field of an object, with the comments above it and beside it. */
export interface Entry {
  above: string;
  /** Without one, the entry is gone, and only its comments stay. */
  text?: string;
  beside: string;
}

const tokens = /\/\/[^\r\n]*|\/\*.*?\*\/|\r?\n|./gs;
const tokensOf = (gap: string): string[] => gap.match(tokens) ?? [];

/** What lies between two entries, without its comma: the rest of the first one's line, then the others. */
function splitGap(gap: string): [string, string] {
  const parts = tokensOf(gap).filter((token) => token !== ',');
  const lineEnd = parts.findIndex((token) => /^\r?\n$/.test(token));
  const cut = Math.max(0, lineEnd);
  return [parts.slice(0, cut).join('').trimEnd(), parts.slice(cut).join('')];
}

/** The line break and the indent of the line on which an offset stands. */
export function newLineAt(text: string, offset: number): string {
  const start = text.lastIndexOf('\n', offset - 1) + 1;
  const indent = /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? '';
  return (text.includes('\r\n') ? '\r\n' : '\n') + indent;
}

/**
 * The text of a list or an object with other entries. Every comment between them stays. `change` is
 * also told how a new line starts among them.
 */
export function rewriteEntries(
  text: string,
  { offset, length, type, children = [] }: Node,
  change: (entries: Entry[], newLine: string) => Entry[],
): string {
  const ends = [offset + 1, ...children.map((child) => child.offset + child.length)];
  const gaps = ends.map((end, at) =>
    splitGap(text.slice(end, children[at]?.offset ?? offset + length - 1)),
  );
  const spaceIn = (at: number): string => /\s*$/.exec(gaps[at]?.[1] ?? '')?.[0] ?? '';
  const outer = newLineAt(text, offset);
  const last = children.length - 1;
  const isTall = last < 0 || spaceIn(last).includes('\n');
  const inner = last < 0 ? `${outer}  ` : newLineAt(text, children[last]?.offset ?? 0);

  const entries = change(
    children.map((child, at) => ({
      above: gaps[at]?.[1].trimEnd() ?? '',
      text: text.slice(child.offset, child.offset + child.length),
      beside: gaps[at + 1]?.[0] ?? '',
    })),
    inner,
  );
  const kept = entries.filter((entry) => entry.text !== undefined);
  // A first entry stays on the line of its brackets if it is short, and they are not a whole file's.
  const isSnug =
    last < 0 && offset > 0 && kept.every((entry) => /^.{0,40}$/.test(entry.text ?? ''));
  const padding = type === 'object' ? ' ' : '';
  const firstSpace = last >= 0 ? spaceIn(0) : isSnug ? padding : inner;
  const lastSpace = last >= 0 ? spaceIn(last + 1) : isSnug ? padding : outer;

  let written = text.charAt(offset);
  let isInComment = false;
  function write(piece: string, isGap = false): void {
    if (piece === '') return;
    written += isInComment && !/^\r?\n/.test(piece) ? inner + piece.trimStart() : piece;
    isInComment = isGap && Boolean(tokensOf(piece).at(-1)?.startsWith('//'));
  }
  write(gaps[0]?.[0] ?? '', true);
  for (const entry of entries) {
    write(entry.above, true);
    if (entry.text !== undefined) {
      write(entry === kept[0] ? firstSpace : isTall ? inner : ' ');
      write(entry === kept.at(-1) ? entry.text : `${entry.text},`);
    }
    write(entry.beside, true);
  }
  write(gaps.at(-1)?.[1].trimEnd() ?? '', true);
  if (written.length > 1) write(lastSpace);
  write(text.charAt(offset + length - 1));
  return written;
}
