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
  const pick = <Item>(choices: readonly Item[]): Item | undefined =>
    choices[Math.floor(random() * choices.length)];
  const { accent, skin, build, hair, hairColour, backdrop } = characterRecipe.shape;
  return characterRecipe.parse({
    hue: pick(HUES),
    accent: pick(accent.unwrap().options),
    skin: pick(skin.unwrap().options),
    build: pick(build.unwrap().options),
    hair: pick(hair.unwrap().options),
    hairColour: pick(hairColour.unwrap().options),
    face: pick(['friendly', 'polished', 'beaming', 'smug', 'blissful', 'content']),
    eyewear: pick(['none', 'none', 'round']),
    outfit: pick(['tee', 'shirt', 'fleece', 'blazer', 'hoodie', 'cardigan', 'loud-shirt']),
    legwear: pick(['trousers', 'jeans', 'chinos', 'black']),
    shoes: pick(['sneakers', 'smart', 'boots']),
    stance: pick(['stand', 'tall', 'easy', 'stride']),
    ...pick(ACTS),
    companion: pick(['plant', 'cactus', 'cat', 'robot']),
    motif: pick(['sparkles', 'clouds', 'comments']),
    backdrop: pick(backdrop.unwrap().options),
  });
}
