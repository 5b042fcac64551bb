import { hills } from './hills.ts';

/** The settings, by the name that a recipe uses. */
export const places = { hills };

export const placeNames = Object.keys(places) as (keyof typeof places)[];
