import { mix } from '../../colour.ts';
import { fill, put, stroke } from '../../paint.ts';
import { masonry, roundArch } from '../parts/arches.ts';
import { street, turret } from '../parts/buildings.ts';
import { bank, level, mountains } from '../parts/land.ts';
import { pine } from '../parts/trees.ts';
import { chop } from '../parts/water.ts';
import { around, box, d, dot, oval, repeat, through } from '../../shapes.ts';
import { lampColour, type Ground, type Setting, type Stage } from '../../stage.ts';

function mill(stage: Stage, x: number, base: number): string {
  const ink = stage.tone(0.88);
  const spokes = repeat(12, (i) =>
    through([[x - 66, base - 34], around(x - 66, base - 34, 52, i / 12)]),
  );
  return (
    street(stage, [x, x], level(base), 84, ink) +
    stroke(spokes + oval(x - 66, base - 34, 32), ink, 3.5) +
    stroke(oval(x - 66, base - 34, 44), ink, 6)
  );
}

/** A bursting dam above a village with a mill and a belfry. */
export function dam(stage: Stage): Setting {
  const foam = mix(stage.palette.light, '#ffffff', 0.6);
  const wall =
    'M400 214Q560 232 664 230L678 256 696 250 712 284 730 254 748 260 758 228Q900 224 1020 206L960 500H470z';
  const buttresses = repeat(8, (i) =>
    i === 4 ? '' : d`M${440 + i * 70} 232h12l${(i - 4) * -3 + 10} 260h-32z`,
  );
  const torrent = repeat(
    12,
    (_, along) =>
      d`M${672 + along * 80} ${232 + Math.sin(along * 3.14) * 6}q${along * 50 - 44} 40 ${along * 130 - 100} ${stage.between(170, 260)}`,
  );
  const spray = repeat(16, (_, along) =>
    oval(
      500 + along * 370,
      478 - Math.sin(along * 3.14) * stage.between(14, 70),
      stage.between(16, 34),
    ),
  );
  const drops = repeat(50, () =>
    dot(...around(680, 470, stage.between(90, 190), -stage.between(0.03, 0.47))),
  );
  const jets = 'M566 304q-50 10-80 170h34q10-120 46-170zM846 290q50 10 84 190h-36q-10-140-48-190z';
  const wood = (top: number, slope: number, count: number, height: number): string =>
    repeat(count, (_, along) =>
      pine(stage, along * 410, top + along * 410 * slope + 6, height * stage.between(0.6, 1.2)),
    );
  const near: Ground = (x) => 512 + Math.max(0, x - 440) * 0.16;
  const belfry =
    fill(turret(905, 530, 58, 300), stage.tone(0.88)) +
    fill(roundArch(905, 376, 38, 50), lampColour) +
    stroke(
      'M858 326q-12 22 0 44M842 316q-18 32 0 64M952 326q12 22 0 44M968 316q18 32 0 64',
      lampColour,
      3,
    ) +
    put(fill('M-13 24Q-8 18-8 8Q0-4 8 8Q8 18 13 24z', stage.tone(0.88)), 907, 340, {
      tilt: 12,
      scale: 0.9,
    });
  return {
    far: {
      art:
        mountains(stage, { foot: 240, height: 170, depth: 0.26 }) +
        fill(box(0, 204, 1200, 396), stage.tone(-0.06)) +
        fill(wall, stage.misty(0.68, 210, 500, 0.26)) +
        stage.clip(
          wall,
          fill(masonry(stage, 230, 480, 190, 13), stage.tone(0.2), 0.3) +
            fill(buttresses, stage.tone(0.66), 0.6),
        ) +
        stroke(
          'M678 256l-40 22-22-6-30 34-26 6-20 30M748 260l34 26 28-8 36 14M782 286l8 40 22 26-6 40',
          stage.tone(0.9),
          3,
        ) +
        fill(
          'M0 130L190 150 300 186 410 200 446 290 452 370 520 500V600H0zM1200 120L1090 150 1000 196 984 300 930 500V600H1200z' +
            wood(130, 0.19, 14, 60),
          stage.misty(0.56, 130, 330, 0.24),
        ) +
        fill(
          'M0 220L440 330 480 500H0z' + wood(220, 0.25, 13, 76),
          stage.misty(0.62, 200, 420, 0.42),
        ) +
        fill(
          'M1200 250L990 350 960 500H1200z' +
            repeat(6, (i) => pine(stage, 1005 + i * 38, 346 - i * 18, stage.between(60, 100))),
          stage.misty(0.64, 230, 480, 0.3),
        ) +
        fill(
          'M666 226H758Q770 330 800 480H560Q610 290 666 226z' + jets,
          stage.fade(226, 480, stage.tone(0), foam),
        ) +
        stroke(torrent, stage.tone(0.25), 2.5, 0.6) +
        fill(spray, stage.fade(380, 490, '#ffffff', stage.tone(0))) +
        stroke(drops, foam, 4) +
        fill(chop(stage, 492, 14), stage.fade(470, 580, foam, stage.tone(0.4))),
      ground: level(545),
      depth: 0.8,
    },
    near: {
      art:
        belfry +
        street(stage, [560, 640], level(545), 52, stage.tone(0.88), 1.3) +
        mill(stage, 810, 540) +
        street(stage, [970, 1200], level(540), 70, stage.tone(0.88)) +
        fill(box(500, 528, 700, 72), stage.tone(0.88)) +
        bank(stage, near),
      ground: near,
      depth: 0.97,
    },
    front: fill(pine(stage, 60, 540, 440), stage.tone(0.97)),
  };
}
