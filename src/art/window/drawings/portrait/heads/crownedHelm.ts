import type { Glass, Layer } from '../../../pane.ts';
import { cut, dot, outlined, paired } from '../cut.ts';
import { face, neck } from '../face.ts';

/** An open helm with cheek plates and a crown, over long dark hair. */
export function crownedHelm(metal: Glass, skin: number): Layer[] {
  return [
    ...outlined(paired(4, ['M0-90H78Q86 10 112 84Q80 106 0 80z', 'jet', 4]), neck(skin)),
    ...face(skin, 'level'),
    ...outlined(
      paired(
        5,
        ['M0-156Q74-146 80-66H0z', 'silver', 5],
        ['M66-60H82Q92 20 52 66L50 14Q68-6 66-60z', metal, 6],
        ['M0-204 26-124 56-176 68-116 104-152 84-72 0-60z', metal, 7],
        ['M0-88 89-98 82-60Q30-68 0-48z', metal, 5],
        [dot(54, -79, 8), 'main', 7],
      ),
      cut(4, ['M0-136 16-106 0-74-16-106z', 'accent', 5]),
    ),
  ];
}
