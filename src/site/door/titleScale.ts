import type { Quiz } from '../../engine/quiz.ts';
import { emsOf } from '../layout/emsOf.ts';

/**
 * A class that sets `--scale`, so that no word of a title breaks and a long one leaves the door its
 * room. The page's policy allows no `style` attribute in its HTML.
 */
export function titleScale({ title, look: { theme } }: Quiz): string {
  const words = title.split(/[\s\u2E00-\uFFFF]/).map((word) => emsOf(word, theme.displayFont));
  const width = Math.max(...words, emsOf(title, theme.displayFont) / 1.7);
  if (width <= 6.2) return '[--scale:1]';
  return Math.max(...words, width / 1.5) <= 8.8 ? '[--scale:0.68]' : '[--scale:0.5]';
}
