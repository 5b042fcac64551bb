import type { Random } from '../../../svg.ts';
import type { Layer } from '../../pane.ts';
import type { WindowRecipe } from '../../recipe.ts';
import { flame } from './flame.ts';
import { honeycomb } from './honeycomb.ts';
import { lattice } from './lattice.ts';
import { leaf } from './leaf.ts';
import { rays } from './rays.ts';
import { rose } from './rose.ts';
import { stars } from './stars.ts';
import { wave } from './wave.ts';

/** Each tracery fills the sky of a window. It may overrun the arch, which clips it. */
export const traceries: Record<WindowRecipe['tracery'], (random: Random) => Layer[]> = {
  flame,
  honeycomb,
  lattice,
  leaf,
  rays,
  rose,
  stars,
  wave,
};
