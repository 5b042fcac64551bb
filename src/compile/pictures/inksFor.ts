import { colord } from 'colord';
import type { Inks } from '../../art/print/Inks.ts';
import { palette } from '../../format/palette.ts';

/** Degrees by which each round of the palette is turned, so that a long list does not repeat itself. */
const turns = [0, -12, 10, -22, 18];

/** Tones of an author's colour, and a warm or cool one that stands out from it. */
function inksAround(ground: string): Inks {
  const { h, s, l } = colord(ground).toHsl();
  const tone = (lightness: number): string =>
    colord({ h, s: Math.min(s, 75), l: lightness }).toHex();
  const isYellow = h > 22 && h < 75 && l > 38 && s > 15;
  return {
    ground,
    dark: tone(l < 20 ? l + 14 : Math.min(20, l / 2)),
    bright: isYellow || l > 75 ? '#f2502c' : '#ffc23d',
    pale: tone(l > 85 ? l - 14 : 93),
  };
}

/** The colours of the print with some number: the palette's, or those that go with an author's own. */
export function inksFor(index: number, colour?: string): Inks {
  if (colour) return inksAround(colour);
  const turn = turns[Math.floor(index / palette.length) % turns.length] ?? 0;
  const [ground = '', dark = '', bright = '', pale = ''] = (
    palette[index % palette.length] ?? []
  ).map((each) => (turn === 0 ? each : colord(each).rotate(turn).toHex()));
  return { ground, dark, bright, pale };
}
