import { mix } from '../../colour.ts';
import { fill, pierce, put, stroke } from '../../paint.ts';
import { pointedArch } from '../parts/arches.ts';
import { spire, street } from '../parts/buildings.ts';
import { level } from '../parts/land.ts';
import { box, d, oval, repeat, spike } from '../../shapes.ts';
import { lampColour, type Setting, type Stage } from '../../stage.ts';

function bellTower(stage: Stage, ink: string): string {
  const bell = 'M287 176h6v22q18 4 18 32q0 14 11 24H258q11-10 11-24q0-28 18-32z';
  const gargoyle = 'M0 0l24-6 4-26 16 22 18-6 6-10 4 10 16 8-14 3 10 7-22 2q-20 22-62 30z';
  return (
    pierce(box(228, 140, 124, 460), pointedArch(290, 284, 80, 124), ink) +
    fill(
      spike(290, 142, 96, 170) +
        spike(232, 142, 22, 74) +
        spike(348, 142, 22, 74) +
        box(218, 136, 144, 10) +
        box(220, 292, 140, 10) +
        oval(290, 257, 6) +
        box(250, 190, 80, 7) +
        'M228 420l-18 30V600h20z',
      ink,
    ) +
    put(fill(gargoyle, ink), 350, 164, { scale: 0.6 }) +
    fill(bell, stage.fade(190, 256, mix(lampColour, ink, 0.45), lampColour)) +
    fill(pointedArch(274, 400, 14, 62) + pointedArch(306, 400, 14, 62), lampColour, 0.75) +
    stroke('M228 424H352M228 312H352', stage.tone(0.7), 3)
  );
}

/** A cathedral's steep roof and bell tower, high above a town. Near props stand on its ridge. */
export function roof(stage: Stage): Setting {
  const ink = stage.tone(0.96);
  const cloudbank = (y: number, depth: number): string =>
    fill(
      repeat(16, (i) =>
        oval(i * 80, y + stage.between(-10, 12), stage.between(50, 90), stage.between(14, 26)),
      ) + box(0, y, 1200, 200),
      stage.fade(y - 40, y + 60, stage.tone(depth - 0.2), stage.tone(depth + 0.1)),
    );
  const slope = 'M340 384H930L1060 520H340z';
  const slates = repeat(
    9,
    (row) => d`M${330 - (row % 2) * 12} ${390 + row * 15}` + 'q12 18 24 0'.repeat(31),
  );
  const dormers = (draw: (x: number) => string): string => repeat(4, (i) => draw(420 + i * 156));
  return {
    far: {
      art:
        cloudbank(420, 0.14) +
        fill(spire(110, 540, 18, 130) + spire(1130, 540, 20, 150), stage.tone(0.42)) +
        street(stage, [0, 210], level(510), 24, stage.tone(0.42)) +
        street(stage, [1040, 1200], level(510), 24, stage.tone(0.42)) +
        fill(box(0, 510, 1200, 90), stage.tone(0.46)),
      ground: level(420),
      depth: 0.5,
    },
    near: {
      art:
        fill(slope, stage.fade(384, 520, stage.tone(0.26), stage.tone(0.58))) +
        stage.clip(
          slope,
          stage.glow(stage.sun[0], 390, 260, stage.palette.light, 0.5, 0.45) +
            stroke(slates, stage.tone(0.72), 1.8, 0.6),
        ) +
        stroke('M340 386H930L1060 520', ink, 9) +
        fill(
          dormers((x) => d`M${x - 19} 522v-26h-7l26-38 26 38h-7v26z`) +
            box(340, 516, 734, 12) +
            box(340, 520, 706, 80) +
            spire(1060, 520, 16, 80) +
            repeat(25, (i) => d`M${356 + i * 24} 384v-5l-3-3 4-7 4 7-3 3v5z`),
          ink,
        ) +
        fill(
          dormers((x) => pointedArch(x, 514, 16, 30)),
          lampColour,
        ) +
        fill(
          repeat(9, (i) => pointedArch(400 + i * 76, 600, 30, 62)),
          stage.tone(0.5),
        ) +
        bellTower(stage, ink),
      ground: level(384),
      depth: 0.96,
    },
  };
}
