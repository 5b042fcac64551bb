import { round } from '../svg.ts';
import { builds } from './drawings/body/builds.ts';
import { drawArm, type ArmLayers } from './drawArm.ts';
import { drawLegs } from './drawLegs.ts';
import { outfits } from './drawings/body/outfits.ts';
import { poses } from './drawings/body/poses.ts';
import { stances, type Stance } from './drawings/body/stances.ts';
import { drawHead } from './drawHead.ts';
import { palette } from './palette.ts';
import { place } from './pen.ts';
import { handProps } from './drawings/props/handProps.ts';
import { sidekicks } from './drawings/props/sidekicks.ts';
import type { CharacterRecipe } from './recipe.ts';

/** A person with all that they carry, about the point on the ground between their feet. */
export function drawFigure(recipe: CharacterRecipe): string {
  const colours = palette(recipe);
  const { girth } = builds[recipe.build];
  const { height, lean, seat }: Stance = stances[recipe.stance];
  const { lead, free, cradle } = poses[recipe.pose];
  const outfit = outfits[recipe.outfit](colours);
  const head = drawHead(recipe, colours);
  const prop = handProps[recipe.prop](colours);
  const shoulder = round((girth - 1) * 62);

  const fitted = (shapes: string[] = []): string =>
    place(0, 0, shapes, 0, girth === 1 ? 1 : [girth, 1]);
  // Turning about the neck and sliding back keeps the hips over the legs.
  const leaning = (shapes: string[]): string => place(round(lean * 3.2), 0, shapes, lean);

  const right = drawArm(lead, outfit, colours, cradle ? [] : prop);
  const left = drawArm(free, outfit, colours, handProps[recipe.spare](colours));
  const arms = (layer: keyof ArmLayers): string =>
    place(shoulder, 0, right[layer]) + place(-shoulder, 0, left[layer], 0, [-1, 1]);

  return place(0, -height, [
    ...(seat?.(colours) ?? []),
    leaning([head.back, fitted(outfit.back)]),
    drawLegs(recipe, colours),
    leaning([
      arms('behind'),
      fitted(outfit.front),
      arms('over'),
      head.front,
      cradle ? place(...cradle, prop) : '',
      arms('hand'),
      ...sidekicks[recipe.sidekick](),
    ]),
  ]);
}
