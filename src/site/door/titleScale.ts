import type { Quiz } from '../../format/quiz.ts';
import { emsOf } from '../layout/emsOf.ts';

/**
 * A class that sets `--scale`, so that no word of a title breaks and a long one leaves the door its
 * room. The page's policy allows no `style` attribute in its HTML.
 */
export function titleScale({ title, look: { theme } }: Quiz): string {
  const words = title.split(/[\s\u2E00-\uFFFF]/).map((word) => emsOf(word, theme.displayFont));
  const [longest, whole] = [Math.max(...words), emsOf(title, theme.displayFont)];
  if (longest <= 6.2 && whole <= 10.54) return '[--scale:1]';
  return longest <= 8.8 && whole <= 22.44 ? '[--scale:0.68]' : '[--scale:0.5]';
}
