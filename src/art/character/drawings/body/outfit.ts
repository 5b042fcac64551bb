import { shade, type Palette } from '../../palette.ts';
import { fill } from '../../pen.ts';

/** Clothes about the base of the neck, for a trunk of medium build. */
export type Outfit = (palette: Palette) => {
  /** Behind the legs: tails and capes. */
  back?: string[];
  front: string[];
  sleeve: string;
  cut?: 'short' | 'bell';
};

/** A garment from shoulder to hem, shaded down its left side. `flare` is the hem's half-width. */
export function trunk(colour: string, hem = 190, flare = 76): string {
  const side = `M-24-6C-62 0-78 18-78 56Q-82 120-${flare} ${hem}`;
  return (
    fill(colour, `${side}Q0 ${hem + 22} ${flare} ${hem}Q82 120 78 56C78 18 62 0 24-6`) +
    fill(shade(colour), `${side}l30 7Q-66 120-52 40z`)
  );
}

/** The neck, down to a round collar. */
export function neck({ flush }: Palette): string {
  return fill(flush, 'M-22-24h48V0q-4 22-24 22T-22 0');
}
