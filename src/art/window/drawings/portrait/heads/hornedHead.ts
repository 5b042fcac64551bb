import type { Glass, Layer } from '../../../pane.ts';
import { cut, dot, outlined, paired } from '../cut.ts';
import { face } from '../face.ts';

/** A wild red beard under a horned helm. */
export function hornedHead(metal: Glass, skin: number): Layer[] {
  return [
    ...outlined(
      paired(4, ['M0-90H78Q84-30 122 0L98 6Q104 44 130 66L96 70 100 108 0 90z', 'ember', 3]),
    ),
    ...face(skin, 'level'),
    ...outlined(
      paired(
        4,
        ['M62 2Q92 60 76 128L58 112 44 166 0 120V58Q28 58 34 40Q56 28 62 2z', 'ember', 5],
        ['M0 58H26Q44 130 0 194z', 'ember', 6],
      ),
    ),
    ...paired(4, ['M0 24Q44 14 54 84Q30 50 0 36z', 'ember', 6]),
    ...outlined(
      paired(
        5,
        ['M56-136Q112-150 84-236Q150-180 124-120Q108-90 76-84z', 'silver', 7],
        ['M0-164Q76-152 82-64H0z', metal, 6],
        ['M0-76 82-98 84-62 0-42z', 'gold', 6],
        [dot(58, -73, 5), metal, 3],
      ),
      cut(4, ['M0-186 12-160 9-14 0-2-9-14-12-160z', metal, 7]),
    ),
  ];
}
