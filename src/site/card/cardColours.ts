import type { CSSProperties } from 'react';
import { inkOn } from '../../format/palette.ts';

/** A result's hue, and the ink that the plain style prints on it. */
export function cardColours(hue: string): CSSProperties {
  return { '--hue': hue, '--ink': inkOn(hue) } as CSSProperties;
}
