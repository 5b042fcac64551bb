import { type Glass, type Layer } from '../../../pane.ts';
import { cut, outlined, paired } from '../cut.ts';
import { face } from '../face.ts';

/** A watchful face in a coif and a brimmed steel hat. */
export function kettleHat(metal: Glass, skin: number): Layer[] {
  return [
    ...outlined(paired(5, ['M0-90H76Q96 20 72 84Q40 122 0 128z', metal, 5])),
    ...face(skin, 'level'),
    ...outlined(
      paired(
        5,
        ['M0-186Q78-166 84-92H0z', metal, 7],
        ['M0-104Q50-104 86-94L142-40Q70-66 0-60z', metal, 6],
        ['M0-124Q50-124 80-114L86-92Q50-102 0-102z', 'gold', 6],
      ),
      cut(4, ['M0-204 11-182V-122H-11V-182z', 'gold', 7]),
    ),
  ];
}
