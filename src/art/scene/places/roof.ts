import { mix } from '../colour.ts';
import { fill, pierce, stroke } from '../paint.ts';
import { pointedArch } from '../parts/arches.ts';
import { spire } from '../parts/buildings.ts';
import { level } from '../parts/land.ts';
import { box, d, oval, repeat, spike } from '../shapes.ts';
import { lampColour, type Setting, type Stage } from '../stage.ts';

/** The ridge of a cathedral roof above the clouds, beside its bell tower. */
export function roof(stage: Stage): Setting {
  const ink = stage.tone(0.96);
  const cloudbank = (y: number, depth: number): string =>
    fill(
      repeat(16, (i) =>
        oval(i * 80, y + stage.between(-12, 14), stage.between(50, 90), stage.between(20, 36)),
      ) + box(0, y, 1200, 200),
      stage.fade(y - 40, y + 60, stage.tone(depth - 0.2), stage.tone(depth + 0.1)),
    );
  const cresting = repeat(40, (i) => d`M${i * 30} 502v-8l-4-4 5-8 5 8-4 4v8z`);
  const slates = repeat(
    4,
    (row) => d`M${(row % 2) * -15} ${514 + row * 16}` + 'q15 20 30 0'.repeat(41),
  );
  const belfry = pierce(box(50, 150, 160, 360), pointedArch(130, 340, 92, 160), ink);
  const bell = 'M127 190h6v44q20 4 20 36q0 16 12 26H95q12-10 12-26q0-32 20-36zM124 296h12v10h-12z';
  const gargoyle = 'M208 236l24-6 4-26 16 22 18-6 6-10 4 10 16 8-14 3 10 7-22 2q-20 22-62 30z';
  return {
    far: {
      art:
        cloudbank(430, 0.1) +
        fill(
          spire(300, 500, 30, 200) + spire(960, 500, 36, 250) + spire(1020, 500, 22, 160),
          stage.misty(0.45, 260, 480, 0.25),
        ) +
        cloudbank(480, 0.25),
      ground: level(470),
      depth: 0.5,
    },
    near: {
      art:
        belfry +
        fill(
          spike(130, 152, 130, 260) +
            spike(56, 152, 26, 100) +
            spike(204, 152, 26, 100) +
            box(38, 146, 184, 12) +
            box(40, 350, 180, 12) +
            gargoyle +
            cresting +
            box(0, 500, 1200, 100) +
            spire(1130, 510, 70, 400),
          ink,
        ) +
        fill(bell, mix(lampColour, ink, 0.4)) +
        stroke(slates, stage.tone(0.6), 1.6, 0.6),
      ground: level(501),
      depth: 0.96,
    },
  };
}
