import { mix } from '../../colour.ts';
import { fill, mirrored, stroke } from '../../paint.ts';
import { masonry, roundArch } from '../parts/arches.ts';
import { candle, flame } from '../parts/flames.ts';
import { barrel, crockery, floor, table } from '../parts/furniture.ts';
import { level } from '../parts/land.ts';
import { box, d, oval, repeat } from '../../shapes.ts';
import type { Setting, Stage } from '../../stage.ts';

/** A timbered taproom with a hearth and, in the middle, a table. */
export function tavern(stage: Stage): Setting {
  const ink = stage.tone(0.97);
  const casement = roundArch(290, 370, 110, 160);
  const wall = stage.pool(
    620,
    350,
    700,
    stage.tone(-0.08),
    stage.tone(0.3),
    stage.tone(0.62),
    stage.tone(0.85),
  );
  const timbers =
    'M0 168H1200M190 168V480M395 168V480M770 168V480M395 250L470 170M770 250L695 170M0 400H770M20 390L190 180';
  const hearth =
    fill('M795 482V330H780V308H806L840 60H980L1014 308H1040V330H1025V482z', stage.tone(0.74)) +
    stage.clip(
      'M795 482V330L836 100H984L1025 330V482z',
      fill(masonry(stage, 110, 480, 170, 18), stage.tone(0.5), 0.6),
    ) +
    fill(box(780, 308, 260, 16) + crockery(stage, 850, 308, 5), stage.tone(0.86)) +
    fill(roundArch(910, 482, 150, 132), stage.pool(910, 480, 130, '#e0501c', '#6a1808', ink)) +
    stage.clip(roundArch(910, 482, 150, 132), flame(stage, 910, 478, 104)) +
    stage.glow(910, 492, 170, '#ffa647', 0.7, 0.16) +
    stroke('M868 478l80-8M876 468l76 12', ink, 9);
  const chandelier =
    stroke('M590 60V110L520 166M590 110L660 166M590 110V166', ink, 2) +
    repeat(5, (i) => candle(stage, 514 + i * 38, 166, 14)) +
    stroke('M506 167Q590 178 674 167', ink, 8);
  const herbs = repeat(
    4,
    (i) => d`M${268 + i * 36} 84v${14 + (i % 2) * 16}q-16 20-10 40l6-8 5 12 4-12 6 7q4-20-9-39V84z`,
  );
  return {
    far: {
      art:
        fill(box(0, 0, 1200, 600), wall) +
        stroke(timbers, stage.tone(0.62), 13, 0.55) +
        fill(
          casement,
          stage.fade(210, 380, stage.palette.sky, mix(stage.palette.sky, '#bfe0ff', 0.6)),
        ) +
        fill(oval(312, 262, 14), '#f0f6ff') +
        stroke(`${casement}M290 210V370M235 286H345M235 328H345`, stage.tone(0.8), 6) +
        fill(box(490, 252, 190, 6) + crockery(stage, 502, 252, 6), stage.tone(0.45)) +
        floor(stage, 480, 660) +
        hearth +
        fill(table(270, 496, 150, 66) + crockery(stage, 250, 430, 2), stage.tone(0.8)),
      ground: level(496),
      depth: 0.8,
    },
    near: {
      art:
        fill(table(580, 535, 170, 92) + crockery(stage, 520, 443, 2), ink) +
        candle(stage, 630, 443, 20),
      ground: level(535),
      depth: 0.97,
    },
    front:
      mirrored(
        fill('M0 0H601V86H250Q150 110 124 210V600H84V86H0zM124 86V160Q146 104 196 86z', ink),
      ) +
      fill(
        repeat(12, (i) => box(44 + i * 100, 34, 26, 24)),
        stage.tone(0.72),
      ) +
      stroke('M0 62H1200', stage.tone(0.75), 2) +
      fill(herbs, ink) +
      chandelier +
      barrel(stage, 60, 570, 130, 1) +
      barrel(stage, 158, 574, 104, 1) +
      barrel(stage, 1060, 574, 120, 1) +
      barrel(stage, 1150, 574, 120, 1) +
      barrel(stage, 1105, 456, 110, 1),
    lamp: [600, 350],
  };
}
