import { iconNames } from '../names.ts';
import { pick } from '../pick.ts';
import type { Random } from '../svg.ts';
import { windowRecipe, type WindowRecipe } from './recipe.ts';

/** Bold shapes that make good glass, each with the ground that it belongs on. */
const FIGURES = [
  ['griffin-symbol', 'steps'],
  ['lion', 'steps'],
  ['eagle-emblem', 'crags'],
  ['deer', 'hills'],
  ['pegasus', 'hills'],
  ['unicorn', 'hills'],
  ['wolf-head', 'crags'],
  ['sea-dragon', 'water'],
  ['swan', 'water'],
  ['heron', 'water'],
  ['fox', 'hills'],
  ['barn-owl', 'crags'],
  ['peace-dove', 'hills'],
  ['winged-sword', 'crags'],
  ['elf-helmet', 'steps'],
  ['spartan-helmet', 'steps'],
  ['holy-grail', 'steps'],
  ['oak', 'hills'],
  ['harp', 'steps'],
  ['caravel', 'water'],
];
const CRESTS = ['fleur-de-lys', 'polar-star', 'crown', 'sun', 'oak-leaf', 'lotus'];
const EQUIPMENT = ['broadsword', 'compass', 'lantern', 'feather', 'hunting-horn'];
const HUES = [
  ['#173ba6', '#ad1730'],
  ['#3b2399', '#1b56c4'],
  ['#0f5c45', '#4f961f'],
  ['#a3121f', '#d9560f'],
  ['#56208f', '#128a9e'],
  ['#0d5c6b', '#b3601a'],
  ['#16558f', '#12908f'],
  ['#4b1c9e', '#b81c78'],
  ['#8f1626', '#1a429c'],
  ['#441a6b', '#1b8a5e'],
];

/** The icon named by a word of the title. A looser match finds too many puns. */
function namesake(title: string): string | undefined {
  const words = title.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  return words
    .reverse()
    .flatMap((word) => [word, `${word}-head`, `${word}-helmet`, `${word}-emblem`])
    .find((name) => iconNames.includes(name));
}

/** A recipe for a result whose author wrote none. */
export function standInWindow(title: string, random: Random): WindowRecipe {
  const [figure, ground] = pick(FIGURES, random);
  return windowRecipe.parse({
    figure: namesake(title) ?? figure,
    crest: pick(CRESTS, random),
    equipment: pick(EQUIPMENT, random),
    tracery: pick(windowRecipe.shape.tracery.unwrap().options, random),
    hues: pick(HUES, random),
    halo: pick(['ring', 'sun', 'foil', 'star'], random),
    ground,
    metal: pick(['gold', 'gold', 'silver'], random),
  });
}
