import { mix } from '../colour.ts';
import { fill, put, stroke } from '../paint.ts';
import { level } from '../parts/land.ts';
import { ribbon, ribs, type Joint } from '../parts/ribbon.ts';
import { chop } from '../parts/water.ts';
import { box, d, dot, oval, repeat } from '../shapes.ts';
import { lampColour, type Setting, type Stage } from '../stage.ts';

const tilt = -11;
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
    'M-170 70L-214-48H-140L-130-22H-100V0H120L136-22H206Q190 40 130 70zM-8 0V-150l5 12 4-24 5 18 3-6V0z';
  const spars = 'M0-140L-150-214M-92-226L-124-150M196-20L270-58M-176-48V-112';
  const ropes =
    'M270-58Q130-70 4-130M-150-214Q-200-130-208-48M0-120L-40 0M0-120L-60 0M-214-62H-140V-48M140-36H204';
  const rag = 'M-94-222Q-150-230-214-196L-186-194-222-166-180-172-196-140Q-150-164-122-154z';
  const wreck =
    fill(rag, stage.palette.accent) +
    stroke(spars, ink, 7) +
    stroke(ropes, ink, 2) +
    fill(hull, ink) +
    fill(
      repeat(3, (i) => box(-190 + i * 17, -32, 9, 13)),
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
        swell(420, 22, 0.36) +
        swell(468, 34, 0.5) +
        greatWave(stage),
      ground: level(420),
      depth: 0.6,
    },
    near: {
      art: put(wreck, 440, 446, { tilt }),
      ground: (x) => 448 + (x - 440) * Math.tan((tilt * Math.PI) / 180),
      depth: 0.97,
    },
    front: swell(535, 44, 0.78) + swell(590, 56, 0.95),
  };
}
