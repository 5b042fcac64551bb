import type { Theme } from '../../format/look.ts';

/** The width of an average small letter, in ems, with a little to spare. */
const letterWidths: Record<Theme['bodyFont'], number> = {
  cinzel: 0.66,
  garamond: 0.4,
  bricolage: 0.54,
  'inter-bold': 0.52,
  inter: 0.43,
  system: 0.58,
  mono: 0.62,
};

/** About how wide a text is, in ems, judged by its characters. */
export function emsOf(text: string, font: Theme['bodyFont']): number {
  const averageWidth = letterWidths[font];
  return [...text].reduce((sum, character) => {
    if (character > '\u2DFF' || /[MW@]/.test(character)) return sum + 1;
    if (/[mw]/.test(character)) return sum + averageWidth * 1.4;
    return sum + averageWidth * (/\p{Lu}/u.test(character) ? 1.25 : 1);
  }, 0);
}

/** About how wide a text's longest word is, in ems. A script without spaces may break anywhere. */
export function longestWordEms(text: string, font: Theme['bodyFont']): number {
  const words = text.split(/[\s\u0E00-\u109F\u1780-\u17FF\u2E00-\uFFFF]/);
  return Math.max(...words.map((word) => emsOf(word, font)));
}
