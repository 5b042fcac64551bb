import type { Glass, Layer } from '../../pane.ts';
import { antleredHead } from './heads/antleredHead.ts';
import { braidedBeard } from './heads/braidedBeard.ts';
import { crownedHelm } from './heads/crownedHelm.ts';
import { deepHood } from './heads/deepHood.ts';
import { featheredCap } from './heads/featheredCap.ts';
import { goggledHead } from './heads/goggledHead.ts';
import { hornedHead } from './heads/hornedHead.ts';
import { kettleHat } from './heads/kettleHat.ts';
import { ramHelm } from './heads/ramHelm.ts';
import { windsweptHead } from './heads/windsweptHead.ts';
import { wolfPelt } from './heads/wolfPelt.ts';

interface Head {
  draw: (metal: Glass, skin: number) => Layer[];
  /** The tone of the face, which bare hands share. */
  skin: number;
}

/** Heads drawn pane by pane, which a recipe's `figure` may name in place of an icon. */
export const heads: ReadonlyMap<string, Head> = new Map([
  ['antlered-head', { draw: antleredHead, skin: 5 }],
  ['braided-beard', { draw: braidedBeard, skin: 5 }],
  ['crowned-helm', { draw: crownedHelm, skin: 4 }],
  ['deep-hood', { draw: deepHood, skin: 5 }],
  ['feathered-cap', { draw: featheredCap, skin: 6 }],
  ['goggled-head', { draw: goggledHead, skin: 4 }],
  ['horned-head', { draw: hornedHead, skin: 6 }],
  ['kettle-hat', { draw: kettleHat, skin: 4 }],
  ['ram-helm', { draw: ramHelm, skin: 5 }],
  ['windswept-head', { draw: windsweptHead, skin: 5 }],
  ['wolf-pelt', { draw: wolfPelt, skin: 5 }],
]);
