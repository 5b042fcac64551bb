import type { ScalePoint } from '../../engine/question.ts';

const lettersPerRem = 2.65;
const mostLines = 4;
/** Scripts whose letters are square, and that break between any two of them. */
const wideLetter = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** The number of a scale's first point: 0 where the author counts from there, as in 0 to 10. */
export function firstNumberOf(scale: ScalePoint[] | undefined): number {
  const between = scale?.slice(1, -1) ?? [];
  return between.length > 1 && between.every(({ label }, at) => parseFloat(label) === at + 1)
    ? 0
    : 1;
}

/** Whether the labels between a scale's ends only count its points. */
export function isNumbered(scale: ScalePoint[]): boolean {
  const first = firstNumberOf(scale);
  const between = scale.slice(1, -1);
  return between.length > 0 && between.every(({ label }, at) => label === String(first + at + 1));
}

/** About how many rem a scale needs to stand in a row, in small type and with no word broken. */
export function rowWidthOf(scale: ScalePoint[]): number {
  const letters = scale.flatMap(({ label }) => {
    const spaced = label.replace(wideLetter, 'm ');
    return [spaced.length / mostLines, ...spaced.split(/\s+/).map(({ length }) => length)];
  });
  return scale.length * Math.max(2.5, Math.max(...letters) / lettersPerRem + 0.25);
}
