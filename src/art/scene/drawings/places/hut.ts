import { mix } from '../../colour.ts';
import { fill, mirrored, put, stroke } from '../../paint.ts';
import { candle, lantern } from '../parts/flames.ts';
import { barrel, floor, table } from '../parts/furniture.ts';
import { jewels } from '../parts/glass.ts';
import { level } from '../parts/land.ts';
import { box, d, oval, repeat } from '../../shapes.ts';
import type { Setting, Stage } from '../../stage.ts';

const flasks = [
  'v-26l4-4v-5h14v5l4 4v26z',
  'q-12-18 6-26v-14h8v14q18 8 6 26z',
  'v-18q0-5 6-6v-8h6v8q6 1 6 6v18z',
];

/** A shelf of remedies in coloured glass. */
function remedies(stage: Stage, left: number, base: number, count: number): string {
  const ink = stage.tone(0.85);
  const jars = repeat(count, (i) => {
    const jar = d`M${left + 12 + i * 35} ${base}` + flasks[Math.floor(stage.between(0, 3))];
    const colour = jewels[(i * 5 + base) % jewels.length] ?? ink;
    return fill(jar, mix(colour, stage.palette.haze, 0.25)) + stroke(jar, ink, 2);
  });
  const width = count * 35 + 12;
  return (
    jars +
    fill(
      box(left, base, width, 7) + d`M${left + 12} ${base}h16l-16 24zm${width - 24} 0v24l-16-24z`,
      ink,
    )
  );
}

/** A bunch that hangs to dry, head down. */
function herbs(stage: Stage, x: number, top: number, colour: string): string {
  const drop = stage.between(10, 34);
  const leaf = (i: number): string =>
    d`M0 ${16 + i * 12}q${i % 2 ? 13 : -13} 8 ${i % 2 ? 6 : -6} 22q${i % 2 ? -9 : 9} -6 ${i % 2 ? -6 : 6} -22z`;
  const sprig = 'M-1-6h2v62q5 8-1 18q-6-10-1-18z' + repeat(4, leaf);
  return (
    stroke(d`M${x} ${top}v${drop + 6}`, stage.tone(0.9), 2) +
    repeat(3, (i) => put(fill(sprig, colour), x, top + drop, { tilt: (i - 1) * 11 }))
  );
}

/** A cot with its head to the right, and someone asleep under its blanket. */
function cot(stage: Stage, ink: string, blanket: string): string {
  const linen = mix(stage.palette.light, stage.tone(0.3), 0.2);
  const sleeper =
    'M48-76Q50-90 62-89L64-96Q66-101 70-101L73-106 76-103Q88-105 91-94Q92-82 80-80L66-74z';
  return (
    fill(box(-108, -62, 216, 14) + 'M44-60Q50-84 84-86Q108-96 106-60z', linen) +
    fill(sleeper, ink) +
    fill(
      'M-108-36V-66Q-102-88-88-80Q-76-72-58-78Q-36-90-12-80Q24-94 52-90L62-36Q-20-28-108-36z',
      blanket,
    ) +
    stroke('M48-87L57-39', linen, 9) +
    stroke('M-70-72V-36M-30-80V-34M10-82V-36M-106-56Q-30-52 48-62', linen, 1.5, 0.45) +
    fill(
      box(-118, -86, 10, 86) +
        box(106, -122, 10, 122) +
        box(60, -48, 50, 12) +
        box(-110, -34, 220, 8) +
        oval(-113, -91, 8) +
        oval(111, -127, 8),
      ink,
    )
  );
}

/** A healer's hut: cots, drying herbs and shelves of jars, under a lamp. */
export function hut(stage: Stage): Setting {
  const ink = stage.tone(0.97);
  const { accent, sky } = stage.palette;
  const wall = stage.pool(
    610,
    320,
    640,
    stage.tone(-0.12),
    stage.tone(0.24),
    stage.tone(0.6),
    stage.tone(0.85),
  );
  const planks = repeat(23, (i) => d`M${i * 52 + 20} 0V480`);
  const dried = ['#3f6b34', '#6b3f86', '#2c5a44', '#8a5a1c'];
  const bunches = [300, 362, 424, 486, 540, 690, 748, 820, 884].map((x, i) =>
    herbs(stage, x, 108, mix(dried[i % dried.length] ?? ink, ink, 0.25)),
  );
  const mortar = 'M300 412q-14-10-14-28h46q0 18-14 28zM312 386l20-26 6 5-16 21z';
  return {
    far: {
      art:
        fill(box(0, 0, 1200, 600), wall) +
        stroke(planks, stage.tone(0.6), 2, 0.22) +
        fill(oval(850, 284, 58), stage.fade(226, 350, sky, mix(sky, '#bfe0ff', 0.55))) +
        fill('M876 248a16 16 0 1 0 12 24a14 14 0 0 1-12-24z', '#f0f6ff') +
        stroke(`${oval(850, 284, 58)}M850 226V342M792 284H908`, stage.tone(0.8), 7) +
        remedies(stage, 236, 262, 6) +
        remedies(stage, 236, 328, 5) +
        floor(stage, 480, 620) +
        put(cot(stage, stage.tone(0.82), mix(sky, stage.tone(0.3), 0.4)), 996, 486, {
          scale: 0.6,
        }) +
        fill(table(320, 498, 180, 86) + mortar, stage.tone(0.84)) +
        candle(stage, 372, 412, 22),
      ground: level(496),
      depth: 0.8,
    },
    near: {
      art: put(cot(stage, ink, accent), 768, 524, { scale: 1.14, flip: true }),
      ground: level(524),
      depth: 0.97,
    },
    front:
      bunches.join('') +
      mirrored(fill('M0 0H400L130 180V600H0zM130 270V240L250 112h28z', ink)) +
      fill(box(0, 94, 1200, 20) + box(598, 0, 20, 100), ink) +
      stroke('M612 110V170', ink, 3) +
      put(lantern(stage, 0, 0, ink), 612, 166, { scale: 1.6 }) +
      barrel(stage, 160, 570, 110, 1),
    lamp: [612, 210],
  };
}
