import { mix } from '../../colour.ts';
import { fill, put, stroke } from '../../paint.ts';
import { street, turret } from '../parts/buildings.ts';
import { chain, crockery, floor } from '../parts/furniture.ts';
import { level } from '../parts/land.ts';
import { box, d, oval, repeat } from '../../shapes.ts';
import { lampColour, type Setting, type Stage } from '../../stage.ts';

function stall(
  stage: Stage,
  x: number,
  base: number,
  scale: number,
  depth: number,
  cloth: string,
): string {
  const ink = stage.tone(depth);
  const stripe = (i: number): string => d`M${i * 20 - 70} -212h20L${i * 30 - 75} -160q-15 22-30 0z`;
  const stripes = (odd: number): string => repeat(7, (i) => (i % 2 === odd ? stripe(i) : ''));
  const fruit = repeat(9, (i) => oval(26 + (i % 4) * 13 + (i >> 2) * 7, -72 - (i >> 2) * 11, 7));
  const strings = repeat(5, (i) => d`M${i * 34 - 68} -156v${16 + (i % 2) * 14}`);
  const art =
    fill(
      box(-92, -170, 184, 110),
      stage.pool(0, -130, 130, '#fff0bd', '#f09a4a', stage.tone(0.5)),
    ) +
    stage.glow(0, -110, 190, lampColour, 0.45) +
    chain(strings, ink, 7) +
    fill(
      box(-98, -66, 196, 66) +
        box(-96, -170, 6, 110) +
        box(90, -170, 6, 110) +
        crockery(stage, -78, -66, 3) +
        fruit,
      ink,
    ) +
    fill(stripes(0), cloth) +
    fill(stripes(1), mix(stage.palette.light, ink, 0.3)) +
    fill('M-72-211Q-20-222 0-250Q20-222 72-211z', ink);
  return put(art, x, base, { scale });
}

/** Paper lanterns on a string that sags across the street. */
function festoon(stage: Stage, from: number, to: number, count: number, size: number): string {
  const height = (along: number): number => from + (to - from) * along + 300 * along * (1 - along);
  const lanterns = repeat(count, (i, along) => {
    const colour = i % 3 === 1 ? stage.palette.accent : lampColour;
    const lamp =
      stage.glow(0, 14, 44, colour, 0.6) +
      fill(oval(0, 14, 11, 13), colour) +
      fill(oval(0, 14, 5, 11), '#fff6d6', 0.8);
    return put(lamp, along * 1200, height(along), { scale: size });
  });
  return (
    stroke(d`M0 ${from}Q600 ${(from + to) / 2 + 150} 1200 ${to}`, stage.tone(0.9), 2) + lanterns
  );
}

/** A street of stalls under strings of lanterns. */
export function market(stage: Stage): Setting {
  const { accent, sky } = stage.palette;
  const domes =
    'M540 470V330Q520 290 600 250V220h2v30Q680 290 660 330V470z' +
    turret(500, 470, 26, 250) +
    turret(700, 470, 26, 220);
  return {
    far: {
      art:
        fill(domes, stage.misty(0.26, 220, 440, 0.24)) +
        street(stage, [380, 840], level(480), 56, stage.misty(0.3, 360, 480, 0.28), 1.8) +
        street(stage, [20, 390], level(480), 104, stage.misty(0.64, 140, 480, 0.25), 3) +
        street(stage, [850, 1220], level(480), 104, stage.misty(0.64, 140, 480, 0.25), 3) +
        stage.glow(620, 450, 330, lampColour, 0.8, 0.6) +
        floor(stage, 480, 620) +
        festoon(stage, 170, 110, 19, 0.65),
      ground: level(490),
      depth: 0.5,
    },
    near: {
      art:
        stall(stage, 250, 512, 0.95, 0.85, accent) +
        stall(stage, 950, 512, 0.95, 0.85, mix(sky, '#3fd6c4', 0.6)),
      ground: level(538),
      depth: 0.97,
    },
    front:
      stall(stage, 30, 580, 1.3, 1, stage.tone(0.6)) +
      stall(stage, 1180, 580, 1.3, 1, stage.tone(0.6)) +
      festoon(stage, 20, 70, 12, 1.15),
    lamp: [660, 400],
  };
}
