import { fill, mirrored, pierce, stroke } from '../../paint.ts';
import { masonry, pointedArch, roundArch } from '../parts/arches.ts';
import { battlements, spire, street, turret } from '../parts/buildings.ts';
import { lantern } from '../parts/flames.ts';
import { banner, floor } from '../parts/furniture.ts';
import { level, mountains } from '../parts/land.ts';
import { box, d, repeat } from '../../shapes.ts';
import { lampColour, type Setting, type Stage } from '../../stage.ts';

/** A town's gatehouse from the street, with the sky showing through its portcullis. */
export function gate(stage: Stage): Setting {
  const opening = pointedArch(600, 490, 200, 270);
  const stone = stage.misty(0.68, 150, 500, 0.28);
  const tower =
    turret(430, 490, 104, 460) +
    box(368, 200, 124, 16) +
    battlements(0, 300, 15, 16) +
    box(0, 300, 400, 190);
  const bars =
    repeat(9, (i) => d`M${512 + i * 22} 220V490`) + repeat(9, (i) => d`M500 ${250 + i * 28}h200`);
  const sign = 'M130 300H280M150 340q10-34 70-40M268 300v14';
  return {
    far: {
      art:
        mountains(stage, { foot: 480, height: 130, depth: 0.16, count: 7 }) +
        fill(
          spire(290, 320, 36, 210) + turret(900, 320, 44, 180) + spire(960, 320, 26, 150),
          stage.tone(0.36),
        ) +
        stage.clip(opening, stroke(bars, stage.tone(0.42), 4)) +
        pierce('M470 490V180H730V490z', opening, stone) +
        fill(battlements(487, 180, 8, 19), stone) +
        mirrored(
          fill(tower, stage.misty(0.8, 100, 500, 0.34)) +
            fill(roundArch(430, 262, 13, 34), lampColour) +
            banner(stage, 430, 282, 40, 110),
        ) +
        stage.clip(
          'M0 310H380V220H500V490H0zM700 220H820V310H1200V490H700z',
          fill(masonry(stage, 220, 490, 150, 14), stage.tone(0.2), 0.2),
        ) +
        stroke(pointedArch(600, 490, 216, 282), stage.tone(0.3), 9, 0.7) +
        floor(stage, 488, 600) +
        fill('M500 488H700L900 600H300z', stage.veil(488, 600, stage.palette.light, 0.75)),
      ground: level(498),
      depth: 0.78,
    },
    near: {
      art:
        street(stage, [205, 290], level(510), 84, stage.tone(0.76), 2) +
        street(stage, [915, 1010], level(510), 84, stage.tone(0.76), 2),
      ground: level(538),
      depth: 0.97,
    },
    front:
      street(stage, [-10, 140], level(560), 160, stage.tone(0.97), 2.8) +
      street(stage, [1085, 1240], level(560), 160, stage.tone(0.97), 2.8) +
      stroke(sign, stage.tone(0.97), 4) +
      lantern(stage, 268, 312, stage.tone(0.97)),
  };
}
