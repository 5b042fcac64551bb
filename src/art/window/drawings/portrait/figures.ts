import type { Layer } from '../../pane.ts';
import { archer } from './figures/archer.ts';
import { blindSeer } from './figures/blindSeer.ts';
import { hedgeWitch } from './figures/hedgeWitch.ts';
import { keyKeeper } from './figures/keyKeeper.ts';
import { lampBearer } from './figures/lampBearer.ts';
import { orchardElder } from './figures/orchardElder.ts';
import { pilgrim } from './figures/pilgrim.ts';
import { teaMonk } from './figures/teaMonk.ts';
import { victor } from './figures/victor.ts';

/** Portraits drawn whole, with their own pose and belongings, which a recipe's `figure` may name. */
export const portraitFigures: ReadonlyMap<string, () => Layer[]> = new Map([
  ['blind-seer', blindSeer],
  ['hedge-witch', hedgeWitch],
  ['hooded-archer', archer],
  ['key-keeper', keyKeeper],
  ['lamp-bearer', lampBearer],
  ['laurelled-victor', victor],
  ['orchard-elder', orchardElder],
  ['patched-pilgrim', pilgrim],
  ['tea-monk', teaMonk],
]);
