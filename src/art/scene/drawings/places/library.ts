import { mix } from '../../colour.ts';
import { fill, mirrored, pierce, stroke } from '../../paint.ts';
import { pointedArch } from '../parts/arches.ts';
import { candle, lantern } from '../parts/flames.ts';
import { chain, floor, ladder } from '../parts/furniture.ts';
import { lancet } from '../parts/glass.ts';
import { level } from '../parts/land.ts';
import { box, d, repeat } from '../../shapes.ts';
import type { Setting, Stage } from '../../stage.ts';

/** Shelves of books. A dashed line draws a whole row of spines for a few bytes. */
function bookcase(
  stage: Stage,
  left: number,
  width: number,
  base: number,
  shelf: number,
  depth: number,
): string {
  const rows = Math.ceil(base / shelf);
  const wood = stage.tone(depth);
  const bindings = [stage.palette.accent, stage.palette.haze, stage.palette.sky, stage.tone(0.3)];
  const books = bindings.map((binding, kind) => {
    const height = shelf * (0.76 - kind * 0.07);
    const dashes = repeat(
      5,
      () => d`${shelf * stage.between(0.1, 0.22)} ${shelf * stage.between(0.04, 0.55)} `,
    );
    const spines = repeat(
      rows,
      (row) =>
        d`M${left + ((row * 7 + kind * 5) % 23) + (row % 2) * (width - 23)} ${base - row * shelf - height / 2}H${row % 2 ? left : left + width}`,
    );
    return `<g stroke-linecap="butt" stroke-dasharray="${dashes.trim()}">${stroke(spines, mix(binding, wood, 0.2 + depth * 0.42), height)}</g>`;
  });
  const frame =
    repeat(rows, (row) => d`M${left} ${base - row * shelf + 2}h${width}`) +
    d`M${left} 0V${base}M${left + width} 0V${base}`;
  return (
    fill(box(left, 0, width, base + 4), stage.tone(depth + 0.08)) +
    books.join('') +
    stroke(frame, wood, shelf * 0.17)
  );
}

/** An aisle of chained books that leads to a tall window. */
export function library(stage: Stage): Setting {
  const ink = stage.tone(0.97);
  const chains = 'M0 150Q130 290 270 130Q370 230 440 120M0 330Q130 440 270 310';
  const lectern = 'M842 536l20-14V440l-26-8 62-30 4 9-28 22V522l20 14z';
  const pile = repeat(7, (i) => box(190 + stage.between(0, 14), 545 - i * 13, 64, 11));
  return {
    far: {
      art:
        fill(
          box(0, 0, 1200, 600),
          stage.pool(600, 330, 460, stage.tone(-0.1), stage.tone(0.2), stage.tone(0.6)),
        ) +
        lancet(
          stage,
          600,
          400,
          150,
          310,
          stage.fade(90, 400, stage.tone(-0.1), stage.tone(-0.33)),
        ) +
        floor(stage, 470, 600) +
        mirrored(
          bookcase(stage, 390, 96, 474, 30, 0.3) + bookcase(stage, 250, 150, 488, 42, 0.55),
        ) +
        pierce(
          box(390, 0, 420, 260),
          pointedArch(600, 260, 400, 320),
          stage.veil(60, 260, stage.tone(0.62), 1),
        ) +
        fill('M525 220H675L860 540H340z', stage.veil(160, 620, stage.palette.light, 0.5)),
      ground: level(490),
      depth: 0.6,
    },
    near: {
      art:
        mirrored(
          bookcase(stage, -10, 270, 516, 60, 0.82) +
            stroke(chains, ink, 11, 0.7) +
            chain(chains, stage.tone(0.15), 7),
        ) +
        stroke(ladder(985, 530, -70, 440), ink, 6) +
        fill(lectern + pile, ink) +
        candle(stage, 228, 467, 24) +
        repeat(
          2,
          (i) =>
            stroke(d`M${340 + i * 520} 0V210`, ink, 2) + lantern(stage, 340 + i * 520, 210, ink),
        ),
      ground: level(535),
      depth: 0.97,
    },
    front: stage.wash(0, 150, ink, 0.85),
    lamp: [600, 300],
  };
}
