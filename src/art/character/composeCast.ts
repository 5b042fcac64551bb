import { round, svgDocument } from '../svg.ts';
import { stances } from './drawings/body/stances.ts';
import { drawFigure } from './drawFigure.ts';
import { box, fill, oval, place, sheet } from './pen.ts';
import type { CharacterRecipe } from './recipe.ts';
import { seating } from './seating.ts';

const [WIDTH, HEIGHT] = [1200, 720];
const FLOOR = 694;
const MOST = 16;
const CENTRE = WIDTH / 2;

/** Deals the list into four piles, since neighbours in a quiz tend to share a colour. */
function mingle(recipes: CharacterRecipe[]): CharacterRecipe[] {
  const dealt = [0, 1, 2, 3].flatMap((pile) => recipes.filter((_, index) => index % 4 === pile));
  const seated = ({ stance }: CharacterRecipe): boolean => stances[stance].height < 360;
  // Whoever sits would be hidden anywhere but at the front.
  return [...dealt.filter((recipe) => !seated(recipe)), ...dealt.filter(seated)];
}

function riser(places: number[], floor: number, scale: number): string {
  const left = round(Math.max(Math.min(...places) - scale * 190, 24));
  const width = round(Math.min(Math.max(...places) + scale * 230, WIDTH - 24) - left);
  return (
    box('#c5dcdc', left, floor - 8, width, FLOOR - floor + 8, 14) +
    box('#a9caca', left - 8, floor - 10, width + 16, 22, 11)
  );
}

/** A group photograph of the first sixteen characters, on risers, on a transparent ground. */
export function composeCast(recipes: CharacterRecipe[]): string {
  const waiting = mingle(recipes.slice(0, MOST));
  const { scale, rows } = seating(waiting.length, CENTRE, FLOOR);
  const people = rows.flatMap(({ floor, places }) => [
    floor < FLOOR ? riser(places, floor, scale) : '',
    // From right to left, so that each prop shows in front of the neighbour that it reaches.
    ...waiting
      .splice(0, places.length)
      .map((recipe, seat) => place(places[seat] ?? CENTRE, floor, drawFigure(recipe), 0, scale))
      .reverse(),
  ]);
  const stage = [
    fill('#e0eeec', 'M70 694C-30 380 150 20 600 20s630 360 530 674z'),
    oval('#a9caca', CENTRE, FLOOR, 594, 20),
  ];
  return svgDocument(WIDTH, HEIGHT, sheet([...stage, ...people]));
}
