import { mix } from '../../colour.ts';
import { fill, put, stroke } from '../../paint.ts';
import { level } from '../parts/land.ts';
import { ribbon, ribs, type Joint } from '../parts/ribbon.ts';
import { chop } from '../parts/water.ts';
import { around, box, d, dot, oval, repeat, through } from '../../shapes.ts';
import { lampColour, type Setting, type Stage } from '../../stage.ts';

const tilt = -8;
const wave =
  'M380 600C640 560 830 470 828 320C826 236 750 206 690 250Q664 270 660 300C600 230 650 96 810 84C1000 72 1090 260 1200 330V600z';
// prettier-ignore
const lip: Joint[] = [[1130, 262, 2], [1010, 146, 12], [880, 88, 20], [750, 100, 27], [666, 170, 27], [646, 250, 16], [664, 304, 3]];

function greatWave(stage: Stage): string {
  const foam = mix(stage.palette.light, '#ffffff', 0.5);
  const grain = repeat(
    8,
    (i) =>
      d`M${470 + i * 70} 600C${720 + i * 50} 540 ${860 + i * 36} 450 ${852 + i * 30} ${310 - i * 4}S${770 + i * 10} ${190 - i * 14} ${690} ${226 - i * 14}`,
  );
  const cuts = ribs(lip, 5);
  const claws = cuts
    .slice(4)
    .map((at, index) =>
      put(
        fill('M8-8Q-18-16-26 8Q-18-2-10 0Q-20 8-16 22Q-10 8 0 8Q-2 18 4 24Q4 10 14 4z', foam),
        ...at(index % 2 ? 0.9 : -1.1),
        { scale: stage.between(1, 1.9), tilt: index % 2 ? 50 - index * 2 : -30 },
      ),
    );
  const spray = cuts.map(
    (at) =>
      dot(...at(-stage.between(1.6, 4), stage.between(0, 3))) + dot(...at(stage.between(1.5, 3))),
  );
  return (
    fill(wave, stage.fade(80, 560, stage.tone(0.3), stage.tone(0.6), stage.tone(0.78))) +
    stage.clip(wave, stroke(grain, stage.tone(0.1), 4, 0.35)) +
    put(fill(ribbon(lip), stage.tone(0.05), 0.6), 14, 30) +
    fill(ribbon(lip), foam) +
    claws.join('') +
    stroke(spray.join(''), foam, 5, 0.85)
  );
}

/** A dismasted ship under a breaking wave. Near props stand on its deck. */
export function sea(stage: Stage): Setting {
  const ink = stage.tone(0.97);
  const hull =
    'M-220 110Q-262 50-276-56H-204L-196-24H-176V0H210L226-26H284Q262 70 180 110zM-32 0V-196l6 16 5-34 6 24 5-10V0z';
  const spars = 'M-24-186L-176-262M-104-290L-146-196M270-22L340-66';
  const ropes =
    'M340-66q-30 0-40 30M-14-170q60 10 80-24t60-20M-176-262Q-250-170-270-56M-274-74H-206V-56M-252-74v18M-229-74v18M230-26v-16h52v16m-26 0v-16';
  const rag = 'M-106-286Q-170-296-246-256L-212-252-256-218-206-224-226-184Q-172-212-144-200z';
  const spokes = repeat(4, (i) =>
    through([around(-150, -62, 42, i / 8 + 0.03), around(-150, -62, -42, i / 8 + 0.03)]),
  );
  const wreck =
    fill(rag, stage.palette.accent) +
    stroke(spars + 'M-150-62V0', ink, 9) +
    stroke(ropes, ink, 2) +
    stroke(spokes + oval(-150, -62, 29), ink, 4.5) +
    fill(hull, ink) +
    stroke('M-250 20Q0 44 256 14M-238 48Q0 72 238 42', stage.tone(0.66), 2) +
    fill(
      repeat(3, (i) => box(-256 + i * 19, -36, 11, 17)),
      lampColour,
    );
  const swell = (y: number, height: number, depth: number): string => {
    const crests = chop(stage, y, height);
    return (
      stroke(crests, stage.tone(-0.2), 6, 0.7) +
      fill(crests, stage.fade(y - height, y + 60, stage.tone(depth - 0.15), stage.tone(depth)))
    );
  };
  const thunderheads = (y: number): string =>
    repeat(12, (i) =>
      oval(i * 110, y + stage.between(-30, 20), stage.between(80, 130), stage.between(36, 56)),
    );
  return {
    far: {
      art:
        fill(thunderheads(70), stage.tone(0.6), 0.6) +
        fill(thunderheads(10), stage.tone(0.8)) +
        swell(440, 22, 0.26) +
        swell(486, 34, 0.46) +
        put(greatWave(stage), 50, 0) +
        stage.glow(500, 380, 300, stage.palette.light, 0.8, 0.45),
      ground: level(440),
      depth: 0.6,
    },
    near: {
      art: put(wreck, 490, 446, { tilt }),
      ground: (x) => 448 + (x - 490) * Math.tan((tilt * Math.PI) / 180),
      depth: 0.97,
    },
    front: swell(548, 44, 0.78) + swell(590, 56, 0.95),
  };
}
