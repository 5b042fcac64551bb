import { z } from 'zod';
import { hexColour } from '../hexColour.ts';
import { builds } from './drawings/body/builds.ts';
import { legwear, shoes } from './drawings/body/legwear.ts';
import { outfits } from './drawings/body/outfits.ts';
import { poses } from './drawings/body/poses.ts';
import { stances } from './drawings/body/stances.ts';
import { beards } from './drawings/head/beards.ts';
import { eyewear } from './drawings/head/eyewear.ts';
import { faces } from './drawings/head/faces.ts';
import { hairstyles } from './drawings/head/hairstyles.ts';
import { headwear } from './drawings/head/headwear.ts';
import { accents, hairColours, skins } from './palette.ts';
import { backdrops } from './drawings/props/backdrops.ts';
import { companions } from './drawings/props/companions.ts';
import { handProps } from './drawings/props/handProps.ts';
import { motifs } from './drawings/props/motifs.ts';
import { sidekicks } from './drawings/props/sidekicks.ts';

/** A field that names one entry of a table, so that a new part needs no change here. */
function oneOf<Name extends string>(
  table: Record<Name, unknown>,
  usual: NoInfer<Name>,
  meaning: string,
) {
  const names = z.enum(Object.keys(table) as Name[]);
  return names.default(usual as never).describe(meaning);
}

/** What an author writes to get a character. No field holds free text. */
export const characterRecipe = z.strictObject({
  hue: hexColour('#0b6b62')
    .default('#0b6b62')
    .describe('The main colour, as #rrggbb, dark enough to read as text on white.'),
  accent: oneOf(accents, 'gold', 'The bright second colour, for trim and props.'),
  skin: oneOf(skins, 'tan', 'The tone of the skin.'),
  build: oneOf(builds, 'medium', 'The width of the body and the shape of the jaw.'),
  hair: oneOf(hairstyles, 'crop', 'The hairstyle.'),
  hairColour: oneOf(hairColours, 'black', 'The colour of hair, brows and beard.'),
  beard: oneOf(beards, 'none', 'The hair on the face.'),
  face: oneOf(faces, 'friendly', 'The expression, which also tilts the head.'),
  eyewear: oneOf(eyewear, 'none', 'The glasses.'),
  headwear: oneOf(headwear, 'none', 'What is worn on the head.'),
  outfit: oneOf(outfits, 'tee', 'The clothes from the neck down.'),
  legwear: oneOf(legwear, 'trousers', 'The clothes on the legs.'),
  shoes: oneOf(shoes, 'sneakers', 'What is worn on the feet.'),
  stance: oneOf(stances, 'stand', 'What the legs do.'),
  pose: oneOf(poses, 'hold', 'What the arms do.'),
  prop: oneOf(handProps, 'none', 'What the leading hand holds.'),
  spare: oneOf(handProps, 'none', 'What the other hand holds. It suits the poses sip and chill.'),
  sidekick: oneOf(sidekicks, 'none', 'Something small beside the head.'),
  companion: oneOf(companions, 'none', 'What stands on the floor. The group picture omits it.'),
  motif: oneOf(motifs, 'none', 'What hangs in the air behind.'),
  backdrop: oneOf(backdrops, 'pebble', 'The tinted shape behind everything.'),
});

export type CharacterRecipe = z.infer<typeof characterRecipe>;
