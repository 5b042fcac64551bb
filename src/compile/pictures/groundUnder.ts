import { colord } from 'colord';

/** A deep, quiet shade of a photograph's average colour, to print its card's words on. */
export function groundUnder([r = 0, g = 0, b = 0]: number[]): string {
  const { h, s } = colord({ r, g, b }).toHsl();
  // Averaging greys a colour, so some of its strength is given back.
  return colord({ h, s: Math.min(s * 1.5, 48), l: 27 }).toHex();
}
