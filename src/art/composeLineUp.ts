import { round, svgDocument } from './svg.ts';
import { picture } from './window/picture.ts';

/** Up to five pictures in a row, 1200 by 720, with the first largest and in front. Each is a PNG data URI. */
export function composeLineUp(pictures: string[]): string {
  const offsets = [
    [0],
    [-290, 290],
    [0, -370, 370],
    [-160, 160, -410, 410],
    [0, -250, 250, -440, 440],
  ];
  const drawn = (offsets[pictures.length - 1] ?? []).map((offset, index) => {
    const height = 720 - Math.abs(offset) * (pictures.length === 2 ? 0.1 : 0.76);
    const width = height * 0.82;
    const box = [
      round(600 + offset - width / 2),
      round(720 - height),
      round(width),
      round(height),
    ] as const;
    return picture(pictures[index] ?? '', box, 'meet');
  });
  return svgDocument(1200, 720, drawn.reverse().join(''));
}
