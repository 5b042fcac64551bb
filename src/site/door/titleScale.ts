import type { Quiz } from '../../format/quiz.ts';
import { emsOf, longestWordEms } from '../layout/emsOf.ts';

/** Widths in ems, each with its class written out for Tailwind to find. */
const wordWidths = [
  [4, '[--word:4]'],
  [5, '[--word:5]'],
  [6.2, '[--word:6.2]'],
  [7.5, '[--word:7.5]'],
  [9, '[--word:9]'],
  [11, '[--word:11]'],
] as const;

/**
 * Classes that set `--scale`, so that a long title leaves the door its room, and `--word`, the ems
 * that its column must hold for no word to break. The page's policy allows no `style` attribute.
 */
export function titleScale({ title, look: { theme } }: Quiz): string {
  const whole = emsOf(title, theme.displayFont);
  const longest = longestWordEms(title, theme.displayFont);
  const scale =
    whole <= 10.54 ? '[--scale:1]' : whole <= 22.44 ? '[--scale:0.68]' : '[--scale:0.5]';
  return `${scale} ${wordWidths.find(([ems]) => longest <= ems)?.[1] ?? '[--word:15]'}`;
}
