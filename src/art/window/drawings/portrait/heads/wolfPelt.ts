import { type Glass, type Layer } from '../../../pane.ts';
import { cut, dot, moved, outlined, paired } from '../cut.ts';
import { face, neck } from '../face.ts';

/** A painted face under a wolf's pelt. */
export function wolfPelt(metal: Glass, skin: number): Layer[] {
  return [
    ...outlined(
      paired(
        4,
        [
          'M0-120H84L132-50 114-46 148 14 122 10 140 76 112 62 106 130 76 104 52 150 0 90z',
          metal,
          4,
        ],
        ['M0-90H70L104-10 88-14 104 50 82 38 74 100 40 50z', metal, 6],
        ['M0-60H64Q76 30 54 104L0 90z', 'jet', 2],
      ),
      neck(skin),
    ),
    ...moved('translate(0 14)', face(skin, 'level')),
    ...paired(0, ['M24 16 54 8 52 16zM26 29 50 22 47 30z', 'accent', 3]),
    ...outlined(
      paired(
        4,
        ['M30-176Q56-226 96-246Q114-196 96-138z', metal, 5],
        ['M54-174Q68-204 88-218Q96-190 86-156z', 'accent', 3],
        ['M0-186Q60-190 96-150L126-96 106-98 116-58Q70-76 30-56H0z', metal, 6],
        ['M26-100Q70-96 100-126L106-98 116-58Q70-76 30-56z', metal, 7],
        ['M0-186 34-180Q14-140 18-104L0-70z', metal, 4],
      ),
      cut(
        4,
        ['M-16-124H16Q22-90 34-62Q32-34 0-32Q-32-34-34-62Q-22-90-16-124z', metal, 7],
        ['M-17-66Q0-74 17-66Q14-48 0-44Q-14-48-17-66z', 'jet', 1],
      ),
    ),
    ...paired(5, ['M28-112Q40-136 70-138Q60-112 28-112z', 'gold', 7]),
    ...paired(0, [dot(48, -125, 6), 'jet', 0]),
  ];
}
