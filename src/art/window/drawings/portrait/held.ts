import type { Layer } from '../../pane.ts';
import type { WindowRecipe } from '../../recipe.ts';
import { moved } from './cut.ts';
import type { Arm } from './hands.ts';
import { heads } from './heads.ts';
import { props } from './props.ts';

function gloveOf({ figure, body, metal }: WindowRecipe): Arm['glove'] {
  if (body === 'armour' || body === 'tabard') return [metal, 6];
  return ['flesh', heads.get(figure)?.skin ?? 5];
}

/** A portrait's hands and what they hold: the first thing on the left, the second on the right. */
export function held(recipe: WindowRecipe): Layer[] {
  const arm: Arm = { glove: gloveOf(recipe), sleeve: recipe.body === 'apron' ? 'accent' : 'main' };
  return recipe.holds.flatMap((name, hand) => moved(hand ? 'scale(-1 1)' : '', props[name](arm)));
}
