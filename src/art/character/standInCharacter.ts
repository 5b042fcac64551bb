import { pick } from '../pick.ts';
import type { Random } from '../svg.ts';
import { characterRecipe, type CharacterRecipe } from './recipe.ts';

const HUES = [
  '#5b3fb5',
  '#843a9e',
  '#0b6b62',
  '#1c7a48',
  '#1f5fae',
  '#1b6497',
  '#b93a26',
  '#a5500f',
];

/** Poses, each with a prop that suits it. */
const ACTS = [
  { pose: 'hold', prop: 'laptop' },
  { pose: 'approve', prop: 'mug' },
  { pose: 'cheer', prop: 'rocket' },
  { pose: 'raise', prop: 'flask' },
  { pose: 'declaim', prop: 'mallet' },
  { pose: 'brandish', prop: 'soldering-iron' },
  { pose: 'chill', spare: 'mug' },
];

/** A recipe for a result whose author wrote none: an agreeable person in everyday clothes. */
export function standInCharacter(random: Random): CharacterRecipe {
  const { accent, skin, build, hair, hairColour, backdrop } = characterRecipe.shape;
  return characterRecipe.parse({
    hue: pick(HUES, random),
    accent: pick(accent.unwrap().options, random),
    skin: pick(skin.unwrap().options, random),
    build: pick(build.unwrap().options, random),
    hair: pick(hair.unwrap().options, random),
    hairColour: pick(hairColour.unwrap().options, random),
    face: pick(['friendly', 'polished', 'beaming', 'smug', 'blissful', 'content'], random),
    eyewear: pick(['none', 'none', 'round'], random),
    outfit: pick(['tee', 'shirt', 'fleece', 'blazer', 'hoodie', 'cardigan', 'loud-shirt'], random),
    legwear: pick(['trousers', 'jeans', 'chinos', 'black'], random),
    shoes: pick(['sneakers', 'smart', 'boots'], random),
    stance: pick(['stand', 'tall', 'easy', 'stride'], random),
    ...pick(ACTS, random),
    companion: pick(['plant', 'cactus', 'cat', 'robot'], random),
    motif: pick(['sparkles', 'clouds', 'comments'], random),
    backdrop: pick(backdrop.unwrap().options, random),
  });
}
