import { round } from '../../../../svg.ts';
import { polar, times, type Glass, type Layer } from '../../../pane.ts';
import { cut, dot, outlined, paired } from '../cut.ts';
import { face, neck } from '../face.ts';

/** A tinkerer with goggles pushed up into the curls. */
export function goggledHead(metal: Glass, skin: number): Layer[] {
  const curls = times(9, (index) => {
    const [x, y] = polar(80, index * 29 - 116);
    return cut(4, [dot(round(x), round(y) - 62, 36), 'jet', 4 + (index % 2)]);
  });
  return [
    ...outlined(...curls, cut(4, [dot(0, -70, 76), 'jet', 4]), neck(skin)),
    ...paired(4, [dot(68, 26, 12), 'gold', 6]),
    ...face(skin, 'level'),
    ...cut(5, ['M-88-76Q0-104 88-76L84-104Q0-130-84-104z', 'wood', 4]),
    ...paired(6, [dot(41, -98, 37), metal, 7]),
    ...paired(4, [dot(41, -98, 24), 'accent', 6]),
    ...cut(0, ['M-56-96q2-16 18-17zM26-96q2-16 18-17z', 'silver', 7]),
  ];
}
