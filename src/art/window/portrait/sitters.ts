import type { Layer } from '../pane.ts';
import { archer } from './sitters/archer.ts';
import { blindSeer } from './sitters/blindSeer.ts';
import { hedgeWitch } from './sitters/hedgeWitch.ts';
import { keyKeeper } from './sitters/keyKeeper.ts';
import { lampBearer } from './sitters/lampBearer.ts';
import { orchardElder } from './sitters/orchardElder.ts';
import { pilgrim } from './sitters/pilgrim.ts';
import { teaMonk } from './sitters/teaMonk.ts';
import { victor } from './sitters/victor.ts';

/** Portraits drawn whole, with their own pose and belongings, which a recipe's `figure` may name. */
export const sitters: ReadonlyMap<string, () => Layer[]> = new Map([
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
