import { mix } from '../../colour.ts';
import { fill, put } from '../../paint.ts';
import { bank, land, rolling } from '../parts/land.ts';
import { ribbon } from '../parts/ribbon.ts';
import { fern } from '../parts/trees.ts';
import { box, d, repeat } from '../../shapes.ts';
import type { Setting, Stage } from '../../stage.ts';

/** A crooked trunk that stands on its roots as if on legs. */
function trunk(stage: Stage, x: number, base: number, girth: number): string {
  const sway = (): number => x + stage.between(-1, 1) * (10 + girth * 0.7);
  const [knee, waist] = [base - girth * 2.6, sway()];
  const limb = (side: number): string => {
    const y = stage.between(170, 300);
    const bough = ribbon(
      [
        [waist, y + 50, girth * 0.4],
        [waist + side * girth * 2.2, y - 20, girth * 0.3],
        [waist + side * (girth * 3 + 20), y - 120, girth * 0.22],
        [waist + side * (girth * 6 + 30), 0, 2],
      ],
      3,
    );
    const root = ribbon(
      [
        [x, knee - girth, girth * 0.7],
        [x + side * girth * 1.3, knee + girth * 0.6, girth * 0.5],
        [x + side * girth * 2, base - girth * 0.4, girth * 0.3],
        [x + side * girth * 3.4, base + 8, 2],
      ],
      3,
    );
    return bough + root;
  };
  const bole = ribbon(
    [
      [x, base + 10, girth * 0.3],
      [x, knee, girth * 0.9],
      [waist, 280, girth * 0.8],
      [sway(), 130, girth * 0.7],
      [sway(), -20, girth * 0.7],
    ],
    3,
  );
  return bole + limb(-1) + limb(1);
}

/** The ragged underside of the leaves. */
function canopy(stage: Stage, y: number, size: number): string {
  const clumps = repeat(Math.ceil(1300 / size), (i) => {
    const drop = stage.between(-0.5, 0.5) * size + (i * size < 600 ? -0.1 : 0.1) * size;
    return d`q${size * 0.1} ${size * 0.5} ${size * 0.3} ${size * 0.3}l${size * 0.2} ${size * 0.3}q${size * 0.4} 0 ${size * 0.5} ${drop * 0.7 - size * 0.6}`;
  });
  return d`M-20 0V${y}` + `${clumps}V0z`;
}

function wisp(stage: Stage, x: number, y: number): string {
  const light = mix(stage.palette.light, '#ffffff', 0.5);
  const tail = fill('M-7 0a7 7 0 0 0 14 0Q8-12-2-18Q-6-24 2-32Q-12-24-7-14Q-4-8-7 0z', light);
  return put(stage.glow(0, -3, 56, stage.palette.light, 0.9) + tail, x, y, {
    scale: stage.between(0.8, 1.5),
    tilt: stage.between(-40, 40),
  });
}

/** An old wood, with pale lights adrift between its trunks. */
export function forest(stage: Stage): Setting {
  const far = rolling(stage, 480, 8);
  const near = rolling(stage, 530, 8);
  const ink = stage.tone(0.97);
  const poles = repeat(
    26,
    (i) =>
      d`M${i * 48 + stage.between(0, 30)} 470l${stage.between(-16, 16)} -470h${stage.between(4, 10)}l6 470z`,
  );
  const grove = (xs: number[], base: number, girth: number): string =>
    xs.map((x) => trunk(stage, x, base, girth)).join('');
  return {
    far: {
      art:
        fill(
          box(0, 0, 1200, 600),
          stage.pool(560, 470, 620, stage.tone(0), stage.tone(0.34), stage.tone(0.6)),
          0.85,
        ) +
        fill(poles + land(rolling(stage, 455, 8)), stage.misty(0.52, 60, 470, 0.32)) +
        fill(
          grove([60, 400, 560, 800, 1130], 480, 12) + land(far),
          stage.misty(0.66, 60, 490, 0.3),
        ) +
        fill(canopy(stage, 120, 34), stage.tone(0.66)),
      ground: far,
      depth: 0.5,
    },
    near: {
      art:
        fill(grove([255, 915], 520, 25), stage.misty(0.82, 100, 520, 0.14)) +
        fill(canopy(stage, 90, 46), stage.tone(0.82)) +
        bank(stage, near) +
        repeat(8, (i) => wisp(stage, i < 2 ? 200 + i * 140 : 500 + i * 68, 200 + ((i * 83) % 190))),
      ground: near,
      depth: 0.97,
    },
    front:
      fill(grove([70, 1120], 570, 44), ink) +
      fill(canopy(stage, 40, 60), ink) +
      fill(fern(stage, 200, 550, 86) + fern(stage, 1000, 550, 96), ink),
  };
}
