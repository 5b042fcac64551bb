import { dragon, giant, serpent } from './beasts.ts';
import { captain, elder, ghost, guard, hooded, masked, queen } from './folk.ts';
import {
  child,
  mule,
  seatedChild,
  seatedThief,
  seatedTraveller,
  thief,
  traveller,
} from './party.ts';
import { campfire, egg, gibbet } from './things.ts';

/** The built-in props, by the name that a recipe uses. */
export const figures = {
  traveller,
  child,
  thief,
  mule,
  'seated-traveller': seatedTraveller,
  'seated-child': seatedChild,
  'seated-thief': seatedThief,
  elder,
  hooded,
  masked,
  guard,
  queen,
  captain,
  ghost,
  giant,
  dragon,
  serpent,
  campfire,
  egg,
  gibbet,
};

export const figureNames = Object.keys(figures) as (keyof typeof figures)[];
