import { type Glass, type Layer } from '../../../pane.ts';
import { cut, moved, outlined, paired, traced } from '../cut.ts';

/** A closed helm with a ram's horns. */
export function ramHelm(metal: Glass): Layer[] {
  return outlined(
    paired(
      5,
      ['M0-156Q78-144 82-50L86 50Q50 96 0 112z', metal, 7],
      ['M0-42 72-54 68-26 16-12 12 106 0 112z', 'jet', 1],
      ['M0-66 80-80 82-54 0-38z', 'gold', 6],
      [
        'M44-128Q92-186 148-146Q192-104 168-40Q146 8 100-4Q76-16 84-48Q100-24 120-38Q140-62 124-92Q104-116 76-84z',
        'gold',
        6,
      ],
    ),
    cut(4, ['M0-176 14-150 10-40 0-10-10-40-14-150z', 'gold', 6]),
    ...[1, -1].map((side) =>
      moved(
        `scale(${side} 1)`,
        traced(
          3.5,
          'M74-153Q92-132 92-98M118-160Q120-128 108-102M160-132Q146-106 124-92M176-84Q154-72 131-70M162-28Q146-44 126-46M124-2Q122-20 112-34M38 22v36M56 14v32',
        ),
      ),
    ),
  );
}
