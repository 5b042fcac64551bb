import { colord } from 'colord';
import { mix } from '../scene/colour.ts';

export const INK = '#232842';
export const SLATE = '#414a6b';
export const STEEL = '#9aa6bf';
export const MIST = '#d9deea';
export const WHITE = '#fff';
export const CREAM = '#fdf1d8';
export const GOLD = '#ffc542';
export const ORANGE = '#fb8538';
export const RED = '#e5443f';
export const GREEN = '#2fbf6c';
export const WOOD = '#c98d55';

export const skins = {
  fair: '#f9cdb2',
  light: '#efbb92',
  tan: '#dfa273',
  brown: '#b9794f',
  deep: '#955c3c',
};

export const hairColours = {
  black: '#262236',
  brown: '#5b3629',
  ginger: '#cf5b2a',
  blond: '#e9b04c',
  silver: '#b4bace',
  pink: '#ee6f9f',
};

export const accents = { gold: GOLD, coral: '#ff7d6b', sky: '#6cc5f0', mint: '#6fdcb8' };

/** The colours of one character. */
export interface Palette {
  /** The hue, lifted: a colour dark enough for text is dull as cloth. */
  main: string;
  deep: string;
  soft: string;
  pale: string;
  accent: string;
  skin: string;
  /** The shade of the skin, which is warm where that of cloth is cool. */
  flush: string;
  hair: string;
}

/** One drawn thing, as shapes from back to front. */
export type Part = (palette: Palette) => string[];

/** The single shade tone that goes with a colour. */
export function shade(colour: string): string {
  return mix(colour, '#261c5c', 0.2);
}

/** Works out a character's colours from the few that its recipe names. */
export function palette(recipe: {
  hue: string;
  accent: keyof typeof accents;
  skin: keyof typeof skins;
  hairColour: keyof typeof hairColours;
}): Palette {
  const { h, s, l } = colord(recipe.hue).toHsl();
  const tone = (lightness: number, most: number): string =>
    colord({ h, s: Math.min(s * 1.1, most), l: lightness }).toHex();
  const skin = skins[recipe.skin];
  return {
    main: tone(Math.min(l + 10, 60), s > 64 && l > 34 ? 76 : 60),
    deep: mix(recipe.hue, INK, 0.5),
    soft: tone(78, 62),
    pale: tone(90, 64),
    accent: accents[recipe.accent],
    skin,
    flush: mix(skin, '#8a2424', 0.24),
    hair: hairColours[recipe.hairColour],
  };
}
