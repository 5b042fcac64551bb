import { mix } from '../scene/colour.ts';
import { builds } from './drawings/body/builds.ts';
import { WHITE, type Palette } from './palette.ts';
import { fill, line, oval, place } from './pen.ts';
import type { CharacterRecipe } from './recipe.ts';
import { beards } from './drawings/head/beards.ts';
import { eyewear } from './drawings/head/eyewear.ts';
import { faces } from './drawings/head/faces.ts';
import { hairstyles } from './drawings/head/hairstyles.ts';
import { headwear } from './drawings/head/headwear.ts';

/** Features sit right of the middle, which turns the head a little toward the held prop. */
const TURN = 14;

/** The head about the base of the neck, as a layer behind the body and a layer over it. */
export function drawHead(
  recipe: CharacterRecipe,
  palette: Palette,
): { back: string; front: string } {
  const face = faces[recipe.face];
  const hair = hairstyles[recipe.hair];
  const hat = headwear[recipe.headwear];
  const onNeck = (shapes: string[]): string =>
    place(Math.round(face.tilt * 1.2), -92, shapes, face.tilt);
  return {
    back: onNeck([hair.back?.(palette.hair) ?? '', ...(hat.back?.(palette) ?? [])]),
    front: onNeck([
      fill(palette.skin, `M-82-10C-82-70-48-94 2-94S86-68 86-8${builds[recipe.build].jaw}`),
      place(TURN, 0, [face.draw(palette), ...beards[recipe.beard](palette)]),
      hair.front(palette.hair, mix(palette.hair, WHITE, 0.25)),
      oval(palette.skin, -83, 12, 17),
      line(palette.flush, 4, 'M-89 7q9 0 8 12'),
      place(TURN, 0, eyewear[recipe.eyewear]()),
      ...hat.front(palette),
    ]),
  };
}
