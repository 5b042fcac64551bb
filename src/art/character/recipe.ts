import * as z from 'zod';
import { hexColour } from '../hexColour.ts';
import { characterNames as parts } from '../names.ts';

/** A field that names one entry of a table, so that a new part needs no change here. */
function oneOf<Name extends string>(names: Name[], usual: NoInfer<Name>, meaning: string) {
  return z
    .enum(names)
    .default(usual as never)
    .describe(meaning);
}

/** What an author writes to get a character. No field holds free text. */
export const characterRecipe = z.strictObject({
  hue: hexColour('#0b6b62')
    .default('#0b6b62')
    .describe('The main colour, as #rrggbb, dark enough to read as text on white.'),
  accent: oneOf(parts.accents, 'gold', 'The bright second colour, for trim and props.'),
  skin: oneOf(parts.skins, 'tan', 'The tone of the skin.'),
  build: oneOf(parts.builds, 'medium', 'The width of the body and the shape of the jaw.'),
  hair: oneOf(parts.hairstyles, 'crop', 'The hairstyle.'),
  hairColour: oneOf(parts.hairColours, 'black', 'The colour of hair, brows and beard.'),
  beard: oneOf(parts.beards, 'none', 'The hair on the face.'),
  face: oneOf(parts.faces, 'friendly', 'The expression, which also tilts the head.'),
  eyewear: oneOf(parts.eyewear, 'none', 'The glasses.'),
  headwear: oneOf(parts.headwear, 'none', 'What is worn on the head.'),
  outfit: oneOf(parts.outfits, 'tee', 'The clothes from the neck down.'),
  legwear: oneOf(parts.legwear, 'trousers', 'The clothes on the legs.'),
  shoes: oneOf(parts.shoes, 'sneakers', 'What is worn on the feet.'),
  stance: oneOf(parts.stances, 'stand', 'What the legs do.'),
  pose: oneOf(parts.poses, 'hold', 'What the arms do.'),
  prop: oneOf(parts.handProps, 'none', 'What the leading hand holds.'),
  spare: oneOf(
    parts.handProps,
    'none',
    'What the other hand holds. It suits the poses sip and chill.',
  ),
  sidekick: oneOf(parts.sidekicks, 'none', 'Something small beside the head.'),
  companion: oneOf(
    parts.companions,
    'none',
    'What stands on the floor. The group picture omits it.',
  ),
  motif: oneOf(parts.motifs, 'none', 'What hangs in the air behind.'),
  backdrop: oneOf(parts.backdrops, 'pebble', 'The tinted shape behind everything.'),
});

export type CharacterRecipe = z.infer<typeof characterRecipe>;
