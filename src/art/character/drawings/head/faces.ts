import { mix } from '../../../scene/colour.ts';
import { INK, type Palette } from '../../palette.ts';
import { line, place } from '../../pen.ts';
import { brows, eyes, marks, mouths } from './features.ts';

/** An expression, with the angle at which it carries the head. */
export interface Face {
  tilt: number;
  draw: (palette: Palette) => string;
}

function face(
  eye: keyof typeof eyes,
  brow: keyof typeof brows,
  mouth: keyof typeof mouths,
  tilt: number,
  mark?: keyof typeof marks,
): Face {
  return {
    tilt,
    draw: (palette) =>
      [
        line(mix(palette.skin, '#f2545b', 0.28), 24, 'M-50 32h3M46 32h3'),
        mark ? marks[mark](palette) : '',
        eyes[eye],
        line(mix(palette.hair, INK, 0.65), 7, brows[brow]),
        line(mix(palette.flush, '#58192d', 0.2), 5, 'M6 14q15 14-4 18'),
        place(0, 46, mouths[mouth]),
      ].join(''),
  };
}

export const faces = {
  friendly: face('beads', 'easy', 'smile', 3),
  rapt: face('shut', 'stern', 'round', -7),
  polished: face('wink', 'cocked', 'teeth', -5),
  hopeful: face('shining', 'pleading', 'laugh', -6),
  beaming: face('beads', 'high', 'laugh', -7),
  wired: face('wide', 'high', 'laugh', -8, 'bags'),
  smug: face('sidelong', 'easy', 'smirk', 7),
  blissful: face('smiling', 'high', 'teeth', -7),
  serene: face('drowsy', 'high', 'smile', 9),
  lofty: face('sidelong', 'high', 'smirk', -7),
  sceptical: face('level', 'cocked', 'frown', 5, 'lines'),
  frazzled: face('odd', 'cocked', 'clenched', 6, 'bags'),
  hushed: face('shut', 'high', 'pursed', 4),
  squinting: face('narrow', 'stern', 'straw', 5, 'freckles'),
  deadpan: face('level', 'flat', 'flat', 0, 'bags'),
  gleeful: face('odd', 'high', 'laugh', 10, 'soot'),
  content: face('smiling', 'easy', 'smile', -5, 'freckles'),
};
