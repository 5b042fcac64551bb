import type { Theme } from '../../format/look.ts';
import { emsOf, longestWordEms } from '../layout/emsOf.ts';

/** A font size, in the same units, at which a plain card's title fills its width on up to three lines. */
export function headlineSize(text: string, font: Theme['bodyFont']): string {
  const longest = longestWordEms(text, font);
  const ems = emsOf(text, font);
  const size = Math.max(Math.min(21, 86 / ems), Math.min(14, 140 / ems), Math.min(9, 210 / ems));
  return `${Math.max(5.5, Math.min(size, 86 / longest)).toFixed(2)}cqw`;
}

/**
 * A font size, in hundredths of the card's width, at which a text fits one line or, if that would
 * make it much smaller, two. It goes by the characters, so page and picture agree without measuring.
 */
export function fittedSize(text: string, largest: number, font: Theme['bodyFont']): string {
  const ems = emsOf(text, font);
  const onOneLine = Math.min(largest, 84 / ems);
  const onTwoLines = Math.max(largest * 0.45, Math.min(largest * 0.66, 150 / ems));
  const size = onOneLine >= largest * 0.5 ? onOneLine : onTwoLines;
  return `${size.toFixed(2)}cqw`;
}
