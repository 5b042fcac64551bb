import { fill, mirrored, pierce, put, stroke } from '../../paint.ts';
import { column, pointedArch, roundArch } from '../parts/arches.ts';
import { candle } from '../parts/flames.ts';
import { floor } from '../parts/furniture.ts';
import { level } from '../parts/land.ts';
import { box, d, repeat } from '../../shapes.ts';
import type { Setting, Stage } from '../../stage.ts';

/** A chest tomb with a carved sleeper. */
function tomb(stage: Stage, x: number, base: number, ink: string): string {
  const chest = 'M-104 0v-10h8v-52h-10v-12H106v12H96v52h8V0z';
  const effigy =
    'M-94-72v-12h8q-2-18 12-18q10 0 12 12q14-12 30-10l8-18 6 20Q30-92 74-86l6-20q12 4 10 34z';
  const arcade = repeat(5, (i) => pointedArch(i * 36 - 72, -14, 22, 40));
  return put(fill(chest + effigy, ink) + stroke(arcade, stage.tone(0.6), 2), x, base);
}

/** Low vaults that close in on a lit stair. */
export function crypt(stage: Stage): Setting {
  const ink = stage.tone(0.97);
  const vault = (width: number, height: number, base: number, depth: number): string => {
    const ring = roundArch(660, base, width + 24, height + 12);
    const piers = repeat(2, (i) =>
      column(660 + (i - 0.5) * (width + 26), base + 4, width / 18, height - width / 2.6),
    );
    const voussoirs = `<g stroke-linecap="butt" stroke-dasharray="${width / 16} 3">${stroke(ring.replace('z', ''), stage.tone(depth - 0.1), 22)}</g>`;
    return (
      pierce(
        box(0, 0, 1200, base),
        roundArch(660, base, width, height),
        stage.misty(depth, 100, base, 0.14),
      ) +
      voussoirs +
      fill(piers, stage.tone(depth + 0.04))
    );
  };
  const steps = repeat(13, (i) =>
    box(550 + i * 6, 470 - i * 15 + i * i * 0.25, 220 - i * 8, 7 - i * 0.3),
  );
  const skull = 'q-5-3-5-9a9 9 0 1 1 18 0q0 6-5 9v4h-8zm-2-10v4h4v-4zm8 0v4h4v-4z';
  const niches = (x: number): string =>
    repeat(
      3,
      (row) =>
        fill(roundArch(x, 240 + row * 76, 76, 58), stage.tone(0.92)) +
        fill(
          repeat(3, (i) => d`M${x - 27 + i * 23} ${235 + row * 76}` + skull),
          stage.tone(0.3),
        ),
    );
  return {
    far: {
      art:
        fill(
          box(0, 0, 1200, 600),
          stage.pool(680, 230, 300, stage.tone(0.75), stage.tone(0.6), stage.tone(0.4)),
        ) +
        fill(steps, stage.tone(0.1), 0.7) +
        floor(stage, 476, 640) +
        vault(220, 320, 478, 0.52) +
        vault(420, 390, 488, 0.62) +
        vault(640, 450, 500, 0.76) +
        niches(240) +
        niches(1030) +
        stage.glow(480, 470, 340, stage.palette.haze, 0.75, 0.42),
      ground: level(496),
      depth: 0.7,
    },
    near: {
      art:
        tomb(stage, 940, 545, ink) +
        candle(stage, 812, 545, 34) +
        candle(stage, 796, 547, 20) +
        candle(stage, 214, 545, 30) +
        candle(stage, 230, 548, 18),
      ground: level(536),
      depth: 0.97,
    },
    front: mirrored(fill(column(70, 600, 96, 380) + 'M0 0H420Q150 50 130 222H0z', ink)),
    lamp: [680, 300],
  };
}
