import { fill } from '../../paint.ts';
import { box, d, repeat } from '../../shapes.ts';
import type { Stage } from '../../stage.ts';

const ripple = (x: number, y: number, half: number): string =>
  d`M${x - half} ${y}q${half} -4 ${2 * half} 0q${-half} 3 ${-2 * half} 0z`;

/** Still water from the horizon down, with the sun's path across it. */
export function water(stage: Stage, horizon: number): string {
  const [x] = stage.sun;
  const { light } = stage.palette;
  const glitter = repeat(30, (_, along) =>
    ripple(
      x + stage.between(-1, 1) * (25 + along * 70),
      horizon + 4 + along * 150,
      stage.between(14, 56),
    ),
  );
  const swell = repeat(36, (_, along) =>
    ripple(stage.between(0, 1200), horizon + 8 + along * 170, stage.between(20, 70)),
  );
  return (
    fill(
      box(0, horizon, 1200, 600 - horizon),
      stage.fade(horizon, 600, stage.tone(0.1), stage.tone(0.6)),
    ) +
    stage.glow(x, horizon + 40, 300, light, 0.45, 0.3) +
    fill(swell, stage.tone(0.55), 0.4) +
    fill(glitter, light, 0.85)
  );
}

/** The broken shadow under something that floats. */
export function reflection(
  stage: Stage,
  x: number,
  waterline: number,
  width: number,
  paint: string,
): string {
  const bars = repeat(8, (i, along) =>
    ripple(x + stage.between(-14, 14), waterline + 2 + i * 5, (width / 2) * (1 - along * 0.6)),
  );
  return fill(bars, paint, 0.7);
}

/** A row of pointed waves, and everything below them. */
export function chop(stage: Stage, y: number, height: number): string {
  const crests = repeat(Math.ceil(520 / height), () => {
    const h = Math.round(height * stage.between(0.6, 1.2));
    return d`c${h} 0 ${h * 1.2} ${-h * 0.9} ${h * 0.7} ${-h * 1.1}c${h} ${-h * 0.1} ${h * 1.3} ${h * 1.1} ${h * 2.6} ${h * 1.1}`;
  });
  return d`M${-stage.between(0, 80)} ${y}` + `${crests}H1300V600H-80z`;
}
