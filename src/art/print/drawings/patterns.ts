import { polygon } from '../../svg.ts';
import type { Inks } from '../Inks.ts';
import { around, block, disc, flower, repeat, shape, star } from './shapes.ts';

const cycle = (colours: string[], index: number): string => colours[index % colours.length] ?? '';

/** Abstract prints. A card crops up to a fifth from the top and bottom, so none has its point there. */
export const patterns: Record<string, (inks: Inks) => string> = {
  sunrise: ({ dark, bright, pale }) =>
    disc(450, 520, 340, pale) +
    disc(450, 520, 215, bright) +
    block(0, 520, 900, 380, dark) +
    repeat(6, (row) =>
      block(130 + row * 50, 548 + row * 56, 640 - row * 100, 30 - row * 3, bright),
    ),

  waves: ({ dark, bright, pale, ground }) =>
    disc(640, 300, 150, pale) +
    repeat(4, (row) =>
      shape(
        `M${-row * 110} ${380 + row * 125}q112-130 225 0${'t225 0'.repeat(5)}V900H${-row * 110}z`,
        cycle([dark, bright, pale, ground], row),
      ),
    ),

  daisy: ({ dark, bright, pale }) =>
    block(0, 0, 900, 900, dark) +
    flower([90, 110], 8, 210, bright) +
    flower([850, 800], 8, 230, bright) +
    flower([450, 450], 10, 350, pale) +
    disc(450, 450, 125, bright),

  quarters: ({ dark, bright, pale, ground }) =>
    repeat(9, (cell) => {
      const [x, y] = [(cell % 3) * 300, Math.floor(cell / 3) * 300];
      const turn = [0, 90, 180, 270, 0, 90, 90, 270, 180][cell];
      const quarter = shape(
        'M0 0H300A300 300 0 0 1 0 300z',
        cycle([pale, bright, dark, pale], cell),
      );
      return (
        `<g transform="translate(${x} ${y})rotate(${turn} 150 150)">` +
        block(0, 0, 300, 300, cycle([dark, ground, ground, ground], cell)) +
        `${cell === 4 ? disc(150, 150, 150, bright) : quarter}</g>`
      );
    }),

  burst: ({ dark, bright, pale }) =>
    block(0, 0, 900, 900, dark) +
    star([450, 450], 14, 640, 300, bright) +
    disc(450, 450, 250, pale) +
    disc(450, 450, 190, dark) +
    star([450, 450], 4, 150, 42, pale),

  arches: ({ dark, bright, pale, ground }) =>
    repeat(5, (ring) => {
      const radius = 450 - ring * 90;
      return shape(
        `M${450 - radius} 900V560a${radius} ${radius} 0 0 1 ${radius * 2} 0V900z`,
        cycle([dark, bright, pale, ground, dark], ring),
      );
    }),

  halftone: ({ dark, bright, pale }) =>
    block(0, 0, 900, 900, dark) +
    repeat(36, (cell) => {
      const [column, row] = [cell % 6, Math.floor(cell / 6)];
      const radius = Math.min(75, 14 + (column + row) * 8);
      return disc(75 + column * 150, 75 + row * 150, radius, cell === 22 ? pale : bright);
    }),

  peaks: ({ dark, bright, pale, ground }) =>
    block(0, 0, 900, 900, bright) +
    disc(270, 320, 170, pale) +
    shape('M120 900 610 220 1100 900z', dark) +
    shape('M-220 900 230 480 680 900z', ground) +
    shape('M420 900 760 600 1100 900z', pale),

  ripples: ({ dark, bright, pale, ground }) =>
    repeat(8, (ring) =>
      disc(
        450 + ring * 26,
        450 - ring * 12,
        700 - ring * 88,
        cycle([dark, pale, ground, bright], ring),
      ),
    ),

  steps: ({ dark, bright, pale }) =>
    shape(`M0 900V780${'h180v-130'.repeat(5)}V900z`, dark) +
    shape(`M360 900V780${'h180v-130'.repeat(3)}V900z`, bright) +
    disc(220, 370, 175, pale),

  petals: ({ dark, bright, pale, ground }) =>
    disc(450, 450, 450, dark) +
    repeat(
      4,
      (leaf) =>
        `<path d="M0 0A450 450 0 0 1 450 450 450 450 0 0 1 0 0" fill="${leaf % 2 ? bright : pale}" transform="rotate(${leaf * 90} 450 450)"/>`,
    ) +
    disc(450, 450, 70, ground),

  beams: ({ dark, bright, pale }) =>
    repeat(9, (beam) => {
      const edge = (step: number): readonly [number, number] =>
        around([180, 720], 1400, (beam + step) / 9);
      return shape(polygon([[180, 720], edge(0), edge(0.5)]), dark);
    }) +
    disc(180, 720, 250, bright) +
    disc(660, 300, 130, pale),

  zigzag: ({ dark, bright, pale, ground }) =>
    repeat(6, (row) =>
      shape(
        `M0 ${row * 150 - 20}${'l225 190 225-190'.repeat(2)}V900H0z`,
        cycle([pale, dark, bright, ground], row),
      ),
    ),
};
