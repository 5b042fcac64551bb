import { coiledDragon, dragon, giant, serpent } from './beasts.ts';
import { huddledChild, reachingChild, walkingChild } from './childPoses.ts';
import { captain, elder, ghost, guard, healer, hooded, masked, queen } from './folk.ts';
import {
  child,
  mule,
  seatedChild,
  seatedThief,
  seatedTraveller,
  thief,
  traveller,
} from './party.ts';
import { fallenCaptain, navigator, raider } from './sailors.ts';
import { kneelingThief, pointingThief, walkingThief } from './thiefPoses.ts';
import { campfire, egg, gibbet } from './things.ts';
import {
  carryingTraveller,
  kneelingTraveller,
  reachingTraveller,
  walkingTraveller,
} from './travellerPoses.ts';

/** The built-in props, by the name that a recipe uses. */
export const figures = {
  traveller,
  child,
  thief,
  mule,
  'seated-traveller': seatedTraveller,
  'seated-child': seatedChild,
  'seated-thief': seatedThief,
  'walking-traveller': walkingTraveller,
  'kneeling-traveller': kneelingTraveller,
  'reaching-traveller': reachingTraveller,
  'carrying-traveller': carryingTraveller,
  'walking-child': walkingChild,
  'reaching-child': reachingChild,
  'huddled-child': huddledChild,
  'walking-thief': walkingThief,
  'kneeling-thief': kneelingThief,
  'pointing-thief': pointingThief,
  elder,
  healer,
  hooded,
  masked,
  guard,
  queen,
  captain,
  'fallen-captain': fallenCaptain,
  navigator,
  raider,
  ghost,
  giant,
  dragon,
  'coiled-dragon': coiledDragon,
  serpent,
  campfire,
  egg,
  gibbet,
};

export const figureNames = Object.keys(figures) as (keyof typeof figures)[];
