import { fill, put, stroke } from '../../paint.ts';
import { box, d } from '../../shapes.ts';
import { lampColour, type Stage } from '../../stage.ts';

const tongues = 'M-26 0Q-42-24-26-50Q-24-36-16-34Q-22-66 4-100Q0-70 16-54Q22-60 21-72Q44-32 26 0z';

/** A fire that stands on a point. */
export function flame(stage: Stage, x: number, y: number, height: number): string {
  const fire =
    fill(tongues, '#ff7a2e') +
    put(fill(tongues, lampColour), 0, 0, { scale: 0.72, flip: true }) +
    put(fill(tongues, '#fff6d6'), 0, 0, { scale: 0.4 });
  const light = stage.glow(x, y - height * 0.4, height * 2.6, '#ffa647', 0.75);
  return light + put(fire, x, y, { scale: height / 100 });
}

export function candle(stage: Stage, x: number, y: number, height: number): string {
  return (
    stage.glow(x, y - height - 6, 40, lampColour, 0.7) +
    fill(box(x - 3, y - height, 6, height), '#f0cf9c') +
    fill(d`M${x} ${y - height - 1}q-7-5 0-15q7 10 0 15z`, '#fffbe6')
  );
}

/** A lantern whose ring is at the point. */
export function lantern(stage: Stage, x: number, y: number, ink: string): string {
  return (
    stage.glow(x, y + 26, 90, lampColour, 0.75) +
    fill(d`M${x - 11} ${y + 14}h22l-3 26h-16z`, '#fff0bd') +
    stroke(d`M${x} ${y}v6l-13 8h26l-13-8v34m-11-26l3 26h16l3-26`, ink, 2.6)
  );
}
