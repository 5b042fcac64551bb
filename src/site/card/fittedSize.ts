import type { Theme } from '../../engine/look.ts';

/** The width of an average small letter, in ems, with a little to spare. */
const letterWidths: Record<Theme['bodyFont'], number> = {
  cinzel: 0.66,
  garamond: 0.4,
  'inter-bold': 0.52,
  inter: 0.43,
  system: 0.58,
  mono: 0.62,
};

/**
 * A font size, in hundredths of the card's width, at which a text fits one line or, if that would
 * make it much smaller, two. It goes by the characters, so page and picture agree without measuring.
 */
export function fittedSize(text: string, largest: number, font: Theme['bodyFont']): string {
  const averageWidth = letterWidths[font];
  const ems = [...text].reduce((sum, character) => {
    if (character > '\u2DFF' || /[MW@]/.test(character)) return sum + 1;
    if (/[mw]/.test(character)) return sum + averageWidth * 1.4;
    return sum + averageWidth * (/\p{Lu}/u.test(character) ? 1.25 : 1);
  }, 0);
  const onOneLine = Math.min(largest, 84 / ems);
  const onTwoLines = Math.max(largest * 0.45, Math.min(largest * 0.66, 150 / ems));
  const size = onOneLine >= largest * 0.5 ? onOneLine : onTwoLines;
  return `${size.toFixed(2)}cqw`;
}
