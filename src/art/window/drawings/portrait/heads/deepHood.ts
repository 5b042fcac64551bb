import { type Glass, type Layer } from '../../../pane.ts';
import { cut, outlined, paired, traced } from '../cut.ts';

/** A hood that shows only half a smile. */
export function deepHood(metal: Glass, skin: number): Layer[] {
  return [
    ...outlined(
      paired(
        5,
        ['M0-190Q80-156 108-60Q120 0 140 50Q110 120 0 156z', 'main', 5],
        ['M0-190Q56-130 84-50L110 46 0 140z', 'blend', 6],
        ['M0-112Q80-70 108 44Q80 110 0 148z', metal, 6],
      ),
      cut(4, ['M0-90Q68-54 91 42Q66 98 0 130Q-66 98-91 42Q-68-54 0-90z', 'jet', 0]),
    ),
    ...cut(
      0,
      ['M-54-2Q-28-8-10 2L0-16 10 2Q28-8 54-2Q46 58 0 80Q-46 58-54-2z', 'flesh', skin],
      ['M30-3 54-2Q46 58 0 80Q36 44 30-3z', 'flesh', skin - 2],
      ['M-18 43Q-7 35 0 39 8 34 21 38Q4 63-18 43z', 'accent', 4],
    ),
    ...traced(3, 'M8-2 12 19Q2 26-9 21M-21 43Q4 50 26 35'),
  ];
}
