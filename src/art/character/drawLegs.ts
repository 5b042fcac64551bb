import { round, type Point } from '../svg.ts';
import { CREAM, shade, type Palette } from './palette.ts';
import { fill, line, place } from './pen.ts';
import type { CharacterRecipe } from './recipe.ts';
import { builds } from './drawings/body/builds.ts';
import { legwear, shoes } from './drawings/body/legwear.ts';
import { heading, limb, step } from './drawings/body/limb.ts';
import { stances, type Leg } from './drawings/body/stances.ts';

/** Spots scattered from side to side along the curve that `limb` follows. */
function spots(hip: Point, knee: Point, ankle: Point): string {
  const path = [0.14, 0.26, 0.46, 0.68, 0.83, 0.94].map((t, index) => {
    const [start, end] = [(1 - t) ** 3, t ** 3];
    const at = (axis: 0 | 1): number =>
      hip[axis] * start + knee[axis] * (1 - start - end) + ankle[axis] * end;
    return `M${step([at(0), at(1)], heading(hip, ankle) + Math.PI / 2, index % 2 ? 12 : -12).join(' ')}h0`;
  });
  return line(CREAM, 12, path.join(''));
}

/** Both legs with their shoes, about the base of the neck. */
export function drawLegs(recipe: CharacterRecipe, palette: Palette): string {
  const { girth } = builds[recipe.build];
  const { colour, cut, dotted } = legwear[recipe.legwear];
  const [left, right] = stances[recipe.stance].legs;
  const thigh = round(38 * girth);

  const draw = ([knee, ankle]: Leg, side: number, cloth: string): string => {
    const hip: Point = [side * round(35 * girth), 184];
    return [
      cut
        ? fill(palette.skin, limb(hip, knee, ankle, 28, 15)) +
          fill(
            cloth,
            limb(
              hip,
              step(hip, heading(hip, knee), 40),
              step(hip, heading(hip, knee), 78),
              thigh,
              34,
            ),
          )
        : fill(cloth, limb(hip, knee, step(ankle, heading(knee, ankle), 6), thigh, 22)),
      dotted ? spots(hip, knee, ankle) : '',
    ].join('');
  };
  const shoe = ([, ankle, toe, footTurn]: Leg): string =>
    place(...ankle, shoes[recipe.shoes](palette), footTurn, toe < 0 ? [-1, 1] : 1);
  return [
    draw(right, 1, colour(palette)),
    draw(left, -1, shade(colour(palette))),
    shoe(right),
    shoe(left),
  ].join('');
}
