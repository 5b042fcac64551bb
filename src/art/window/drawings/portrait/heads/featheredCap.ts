import { type Glass, type Layer } from '../../../pane.ts';
import { cut, dot, moved, outlined, paired, traced } from '../cut.ts';
import { face, neck } from '../face.ts';

/** A minstrel in a plumed cap, with the head bent to listen. */
export function featheredCap(metal: Glass, skin: number): Layer[] {
  return moved('rotate(6 0 90)', [
    ...outlined(
      paired(
        4,
        ['M0-90H74Q100-44 90-8Q118 24 100 56Q112 92 70 100L0 70z', 'wood', 4],
        ['M60-70Q82-30 72 0Q94 34 76 60Q80 84 56 92L30 40z', 'wood', 5],
      ),
      cut(
        4,
        ['M-40-110Q-30-236 90-232Q190-224 196-120Q170-160 140-160Q80-180-40-110z', metal, 7],
        [
          'M-40-110Q20-212 110-200Q176-186 196-120L160-140 158-122 126-152 116-130 90-156z',
          metal,
          5,
        ],
      ),
      traced(
        2.5,
        'M20-174Q16-196 26-218M62-196Q62-214 80-230M110-200Q116-212 134-220M150-182l24-10',
      ),
      neck(skin),
    ),
    ...face(skin, 'lowered'),
    ...outlined(
      cut(
        4,
        ['M-72-58Q-150-64-132-112Q-96-170 0-168Q96-166 98-120Q96-92 68-80z', 'main', 4],
        [
          'M-60-76Q-100-130-20-167H4Q-40-130-24-90zM16-96Q14-140 34-165L62-157Q48-128 50-92z',
          'main',
          6,
        ],
        ['M-72-50Q-10-92 68-70L72-94Q-10-116-78-74z', 'gold', 6],
        [dot(44, -92, 16), 'accent', 5],
      ),
    ),
  ]);
}
