import { type Glass, type Layer } from '../../../pane.ts';
import { cut, outlined } from '../cut.ts';
import { face, neck } from '../face.ts';

/** A circlet, and hair blown to one side. */
export function windsweptHead(metal: Glass, skin: number): Layer[] {
  return [
    ...outlined(
      cut(
        4,
        [
          'M-70-80Q-104 10-70 96L0 60 70 90Q130 96 158 50Q120 62 100 30Q150 30 174-24Q130-6 104-50z',
          metal,
          4,
        ],
        [
          'M40-110Q110-110 150-72Q122-70 104-80Q112-26 146-4Q92 0 76-40Q76 30 112 66Q60 60 50 0z',
          metal,
          6,
        ],
      ),
      neck(skin),
    ),
    ...face(skin, 'level'),
    ...cut(
      4,
      ['M-66-76Q0-70 66-76V-62Q20-62 0-52Q-20-62-66-62z', 'gold', 6],
      ['M0-86 13-64 0-42-13-64z', 'accent', 6],
    ),
    ...outlined(
      cut(
        4,
        ['M-20-100Q-56-84-62-30Q-64 0-74 22Q-100-50-78-104Q-56-144-16-136z', metal, 6],
        [
          'M-30-104Q-50-160 20-164Q80-160 122-184Q116-146 90-132Q120-124 146-134Q120-92 76-96z',
          metal,
          6,
        ],
        ['M-26-102Q-6-146 50-126Q84-108 82-60Q84-40 100-24Q60-36 50-72Q20-100-26-102z', metal, 7],
      ),
    ),
  ];
}
