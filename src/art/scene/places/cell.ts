import { mix } from '../colour.ts';
import { fill, mirrored, pierce, stroke } from '../paint.ts';
import { masonry, roundArch } from '../parts/arches.ts';
import { chain, floor } from '../parts/furniture.ts';
import { level } from '../parts/land.ts';
import { box, d, oval, repeat } from '../shapes.ts';
import type { Setting, Stage } from '../stage.ts';

/** A vaulted dungeon, seen through its bars, with one high window. */
export function cell(stage: Stage): Setting {
  const ink = stage.tone(0.98);
  const { light } = stage.palette;
  const opening = roundArch(760, 230, 116, 136);
  const wall = stage.pool(
    600,
    380,
    620,
    stage.tone(0.08),
    stage.tone(0.42),
    stage.tone(0.7),
    stage.tone(0.88),
  );
  const shafts = repeat(
    4,
    (i) => d`M${704 + i * 29} ${150 + i * 24}l24 20L${470 + i * 92} 530h-78z`,
  );
  const straw = repeat(
    50,
    () =>
      d`M${stage.between(330, 800)} ${stage.between(514, 538)}l${stage.between(-22, 22)} ${stage.between(-9, 0)}`,
  );
  const bars =
    repeat(5, (i) => box(16 + i * 52, 0, 12, 600)) + box(0, 180, 240, 14) + box(0, 440, 240, 14);
  const rat = 'M880 524q0-22 24-20q8 0 12 6l2-6 5 7 12 9-14 4zM880 521q-24 4-34-12q8 20 34 15z';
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
        chain('M330 220V330M384 220V300M880 300Q915 420 950 300', stage.tone(0.85), 8) +
        stroke(oval(330, 344, 12) + oval(384, 314, 12), stage.tone(0.85), 5) +
        stroke(
          repeat(3, (i) => d`M${450 + i * 40} 250v22m7-22v22m7-22v22m7-22v22m-25-4l30-14`),
          light,
          1.5,
          0.45,
        ) +
        floor(stage, 486, 560) +
        fill(shafts, stage.veil(100, 760, light, 0.55)),
      ground: level(496),
      depth: 0.8,
    },
    near: {
      art: stroke(straw, mix(light, stage.tone(0.4), 0.5), 1.5) + fill(rat, ink),
      ground: level(528),
      depth: 0.98,
    },
    front:
      pierce(box(0, 0, 1200, 600), 'M60 600V330Q90 40 600 34Q1110 40 1140 330V600z', ink) +
      mirrored(fill(bars, ink)),
    lamp: [760, 160],
  };
}
