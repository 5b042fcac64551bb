import { type Glass, type Layer } from '../../../pane.ts';
import { cut, dot, outlined, paired } from '../cut.ts';
import { face } from '../face.ts';

/** A smith in a riveted cap, with a braided beard. */
export function braidedBeard(metal: Glass, skin: number): Layer[] {
  return [
    ...outlined(paired(4, ['M0-100H76Q104-20 104 70L60 100H0z', 'silver', 5])),
    ...face(skin, 'level'),
    ...outlined(
      paired(
        4,
        ['M64 4Q104 70 72 150L40 160 20 80z', 'silver', 6],
        ['M42 160H70Q74 196 54 222Q36 196 42 160z', 'silver', 7],
        ['M38 144H74V166H38z', metal, 6],
        ['M0 56 44 44Q56 130 20 186Q22 222 0 246z', 'silver', 7],
      ),
      cut(4, ['M-24 172H24V196H-24z', metal, 6]),
    ),
    ...paired(4, ['M0 24Q48 12 66 80Q24 66 0 36z', 'silver', 7]),
    ...outlined(
      paired(
        5,
        ['M0-166Q76-156 82-70H0z', 'silver', 5],
        ['M0-96Q50-96 84-84V-54Q50-66 0-64z', metal, 6],
        [dot(38, -78, 5) + dot(66, -73, 5), 'silver', 7],
      ),
      cut(4, ['M-12-172H12V-64L0-42-12-64z', metal, 7]),
    ),
  ];
}
