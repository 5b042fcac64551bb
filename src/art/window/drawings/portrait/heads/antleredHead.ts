import { times, type Glass, type Layer } from '../../../pane.ts';
import { cut, dot, outlined, paired } from '../cut.ts';
import { face } from '../face.ts';

/** A bearded face in a wreath and antlers. */
export function antleredHead(metal: Glass, skin: number): Layer[] {
  const leaves = times(4, (index) =>
    paired(3, [
      `M${62 - index * 21} ${-56 - index * 5}q-4-34 34-42 2 34-34 42z`,
      'main',
      6 + (index % 2),
    ]),
  );
  return [
    ...outlined(
      paired(4, [
        'M36-116Q50-156 78-172Q56-200 62-232Q76-196 98-186Q122-206 118-262Q138-226 128-194Q158-202 174-230Q168-176 108-164Q130-146 160-150Q128-124 88-148Q70-134 62-104z',
        metal,
        7,
      ]),
      paired(4, ['M0-136Q80-136 88-50Q92 20 112 80Q84 112 40 100H0z', 'wood', 4]),
    ),
    ...face(skin, 'lowered'),
    ...paired(
      4,
      ['M62-4Q74 70 40 116L0 152V58Q26 58 32 36Q54 26 62-4z', 'wood', 5],
      ['M0 58Q18 58 26 50Q34 104 0 152z', 'wood', 6],
      ['M0 24Q30 18 42 52Q16 48 0 33z', 'wood', 5],
      ['M0-130Q66-126 72-40Q56-74 0-84z', 'wood', 5],
    ),
    ...leaves.flat(),
    ...cut(4, [dot(0, -76, 10), 'accent', 6]),
  ];
}
