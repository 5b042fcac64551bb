import { coiledDragon, dragon, giant, hatchling, serpent } from './beasts.ts';
import { huddledChild, reachingChild, walkingChild } from './childPoses.ts';
import { captain, elder, ghost, guard, healer, hooded, masked, queen } from './folk.ts';
import { gazingMule, restingMule } from './mulePoses.ts';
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
import { kneelingThief, pointingThief, sewingThief, walkingThief } from './thiefPoses.ts';
import { campfire, candles, egg, flag, gibbet } from './things.ts';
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
  'sewing-thief': sewingThief,
  'gazing-mule': gazingMule,
  'resting-mule': restingMule,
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
  hatchling,
  serpent,
  campfire,
  egg,
  gibbet,
  candles,
  flag,
};
