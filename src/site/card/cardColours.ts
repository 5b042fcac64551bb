import type { CSSProperties } from 'react';
import type { Theme } from '../../format/look.ts';
import { inkOn, readableOn } from '../../format/palette.ts';

/** A result's hue, and the ink that the plain style prints on it. */
export function cardColours(hue: string): CSSProperties {
  return { '--hue': hue, '--ink': inkOn(hue) } as CSSProperties;
}

/** The shade of a hue that the flat style letters in, which can be read on the theme's surface. */
export function lettering(hue: string, { surface }: Theme): CSSProperties {
  return { '--lettering': readableOn(surface, hue) } as CSSProperties;
}
