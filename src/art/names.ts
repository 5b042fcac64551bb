// Every name that a recipe may use. The maker's build writes these lists out, so that a recipe is
// checked there without loading any drawing. This file must therefore export plain data only.
import { icons } from '@iconify-json/game-icons';
import { builds } from './character/drawings/body/builds.ts';
import { legwear, shoes } from './character/drawings/body/legwear.ts';
import { outfits } from './character/drawings/body/outfits.ts';
import { poses } from './character/drawings/body/poses.ts';
import { stances } from './character/drawings/body/stances.ts';
import { beards } from './character/drawings/head/beards.ts';
import { eyewear } from './character/drawings/head/eyewear.ts';
import { faces } from './character/drawings/head/faces.ts';
import { hairstyles } from './character/drawings/head/hairstyles.ts';
import { headwear } from './character/drawings/head/headwear.ts';
import { accents, hairColours, skins } from './character/palette.ts';
import { backdrops } from './character/drawings/props/backdrops.ts';
import { companions } from './character/drawings/props/companions.ts';
import { handProps } from './character/drawings/props/handProps.ts';
import { motifs } from './character/drawings/props/motifs.ts';
import { sidekicks } from './character/drawings/props/sidekicks.ts';
import { figures } from './scene/drawings/figures/figures.ts';
import { held } from './scene/drawings/figures/held.ts';
import { places } from './scene/drawings/places/places.ts';
import { weathers } from './scene/drawings/weather.ts';
import { twemojiNames } from './twemojiNames.ts';
import { portraitFigures } from './window/drawings/portrait/figures.ts';
import { heads } from './window/drawings/portrait/heads.ts';

const namesIn = <Name extends string>(table: Record<Name, unknown>): Name[] =>
  Object.keys(table) as Name[];

/** The icons of game-icons.net. */
export const iconNames: string[] = namesIn(icons.icons);

/** The emoji that can be drawn, without the selector that asks for colour. */
export const emojiCharacters: string[] = [...twemojiNames.keys()].sort();

/** What a window's `figure` may be, besides an icon. */
export const windowNames = { heads: [...heads.keys()], portraits: [...portraitFigures.keys()] };

/** The parts of a scene. */
export const sceneNames = {
  places: namesIn(places),
  weathers: namesIn(weathers),
  figures: namesIn(figures),
  held: namesIn(held),
};

/** The parts of a character. */
export const characterNames = {
  accents: namesIn(accents),
  backdrops: namesIn(backdrops),
  beards: namesIn(beards),
  builds: namesIn(builds),
  companions: namesIn(companions),
  eyewear: namesIn(eyewear),
  faces: namesIn(faces),
  hairColours: namesIn(hairColours),
  hairstyles: namesIn(hairstyles),
  handProps: namesIn(handProps),
  headwear: namesIn(headwear),
  legwear: namesIn(legwear),
  motifs: namesIn(motifs),
  outfits: namesIn(outfits),
  poses: namesIn(poses),
  shoes: namesIn(shoes),
  sidekicks: namesIn(sidekicks),
  skins: namesIn(skins),
  stances: namesIn(stances),
};
