import { mix } from '../../colour.ts';
import { fill, pierce, put, stroke } from '../../paint.ts';
import { masonry, roundArch } from '../parts/arches.ts';
import { flame } from '../parts/flames.ts';
import { chain, floor } from '../parts/furniture.ts';
import { level } from '../parts/land.ts';
import { box, d, oval, repeat } from '../../shapes.ts';
import { lampColour, type Setting, type Stage } from '../../stage.ts';

const rat = 'M0 0q0-22 24-20q8 0 12 6l2-6 5 7 12 9-14 4zM0-3q-24 4-34-12q8 20 34 15z';
const cipher = ['v16l9-8z', 'l9 16m0-16l-9 16', 'h9v16h-9', 'v16m0-8h9', 'l9 8-9 8'];

/** A barred door, with the torchlit passage behind it. */
function door(stage: Stage, ink: string): string {
  const arch = roundArch(316, 488, 170, 310);
  const bars = repeat(5, (i) => d`M${260 + i * 28} 170V488`) + 'M230 270H402M230 440H402';
  return (
    stage.glow(316, 330, 230, '#ff9a47', 0.35) +
    stroke(arch, stage.tone(0.78), 30) +
    fill(arch, stage.pool(300, 250, 300, lampColour, '#e07a30', '#7a2c20')) +
    stage.clip(
      arch,
      flame(stage, 274, 254, 40) +
        fill('M264 252h20l-8 50h-4z', ink) +
        stroke(bars, ink, 6) +
        fill(box(372, 340, 32, 38), ink),
    ) +
    fill(
      repeat(6, (i) => d`M${234 + i * 28} 490h22L${164 + i * 62} 590h-48z`),
      stage.veil(490, 590, '#ffa647', 0.6),
    )
  );
}

/** A vaulted dungeon between a torchlit door and one high window. */
export function cell(stage: Stage): Setting {
  const ink = stage.tone(0.98);
  const { light } = stage.palette;
  const opening = roundArch(760, 230, 116, 136);
  const wall = stage.pool(
    680,
    400,
    600,
    stage.tone(0.04),
    stage.tone(0.42),
    stage.tone(0.7),
    stage.tone(0.88),
  );
  const shafts = repeat(4, (i) => d`M${704 + i * 29} 226h25L${622 + i * 80} 530h-72z`);
  const straw = repeat(
    60,
    () =>
      d`M${stage.between(560, 900)} ${stage.between(500, 530)}l${stage.between(-22, 22)} ${stage.between(-9, 0)}`,
  );
  const scratches =
    repeat(3, (i) => d`M${470 + i * 42} 170v22m7-22v22m7-22v22m7-22v22m-25-4l30-14`) +
    repeat(
      13,
      (i) =>
        d`M${466 + (i % 7) * 20} ${i < 7 ? 212 : 240}` + cipher[(i * 3 + (i >> 2)) % cipher.length],
    );
  return {
    far: {
      art:
        pierce(box(0, 0, 1200, 600), opening, wall) +
        stage.clip(
          'M0 0H690V240H830V0H1200V490H0z',
          fill(masonry(stage, 0, 490, 130, 30), stage.tone(0.75), 0.25) +
            fill(masonry(stage, 0, 490, 60, 30), stage.tone(0), 0.12),
        ) +
        stroke(roundArch(760, 238, 134, 153), stage.tone(0.66), 18) +
        stroke('M731 100V230M760 94V230M789 100V230M702 176H818', stage.tone(0.85), 6) +
        chain('M890 170V280M936 170V250M880 320L850 430M1050 320L1080 430', stage.tone(0.85), 8) +
        stroke(oval(890, 294, 12) + oval(936, 264, 12) + 'M880 170h66', stage.tone(0.85), 5) +
        stroke(scratches, light, 1.8, 0.55) +
        floor(stage, 486, 700) +
        fill(
          box(842, 428, 246, 13) + 'M900 428q-14-22 3-30l-3-9h20l-3 9q17 8 3 30z',
          stage.tone(0.85),
        ) +
        door(stage, stage.tone(0.9)) +
        fill(shafts, stage.veil(200, 800, light, 0.55)),
      ground: level(496),
      depth: 0.8,
    },
    near: {
      art:
        stroke(straw, mix(lampColour, stage.tone(0.4), 0.45), 1.5) +
        put(fill(rat, ink), 930, 516, { flip: true, scale: 0.9 }) +
        put(fill(rat, stage.tone(0.85)), 984, 429, { flip: true, scale: 0.7 }),
      ground: level(518),
      depth: 0.98,
    },
    front: pierce(box(0, 0, 1200, 600), 'M90 600V300Q110 40 600 34Q1090 40 1110 300V600z', ink),
    lamp: [760, 160],
  };
}
