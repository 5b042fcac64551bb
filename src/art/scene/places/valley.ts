import type { Point } from '../../svg.ts';
import { mix } from '../colour.ts';
import { fill, put, stroke } from '../paint.ts';
import { spire, street } from '../parts/buildings.ts';
import { bank, land, level, mountains, rolling } from '../parts/land.ts';
import { d, repeat } from '../shapes.ts';
import type { Ground, Setting, Stage } from '../stage.ts';

/** Ranks of spears under flags, facing right, on the left half of the picture. */
function army(
  stage: Stage,
  ground: Ground,
  reach: number,
  size: number,
  ink: string,
  colours: string,
): string {
  const count = Math.floor(reach / (size * 0.36));
  const at = (i: number): Point => [(i * reach) / count, ground((i * reach) / count)];
  const u = size / 10;
  const soldier = d`l${u * 0.6} ${-6 * u} ${u} ${-u}q${-u} ${-2 * u} ${u * 0.6} ${-3 * u}q${u * 1.6} ${u} ${u * 0.6} ${3 * u}l${u} ${u}v${6 * u}z`;
  const ranks = repeat(count, (i) => d`M${at(i)[0]} ${at(i)[1] + stage.between(2, 7)}` + soldier);
  const spears = repeat(
    count,
    (i) =>
      d`M${at(i)[0]} ${at(i)[1]}l${stage.between(1, 4) * u} ${-size * stage.between(1.4, 1.8)}`,
  );
  const flags = repeat(3, (i) => {
    const flag =
      stroke('M0 0V-118', ink, 2.4) +
      fill('M0-116Q-18-124-34-114T-68-114L-54-102-66-88Q-48-82-32-90T0-88z', colours);
    return put(flag, ...at(Math.floor((count * (i + 0.9)) / 3)), { scale: size / 38, tilt: 5 });
  });
  return (
    flags +
    stroke(spears, ink, size / 30) +
    fill(ranks + d`M0 ${ground(0)}L600 ${ground(600)}V600H0z`, ink)
  );
}

/** Two armies on facing slopes, with a hamlet between them. */
export function valley(stage: Stage): Setting {
  const opposed = (ranks: (colours: string) => string): string =>
    ranks(stage.palette.accent) + put(ranks('#3f8fe8'), 1200, 0, { flip: true });
  const reserves = opposed((colours) =>
    army(
      stage,
      (x) => 262 + x * 0.28,
      450,
      22,
      stage.misty(0.5, 270, 400, 0.36),
      mix(colours, stage.tone(0.1), 0.3),
    ),
  );
  const vanguards = opposed((colours) =>
    army(stage, (x) => 392 + x * 0.23, 420, 48, stage.misty(0.88, 400, 580, 0.24), colours),
  );
  const near: Ground = (x) => 540 + ((x - 600) / 110) ** 2;
  return {
    far: {
      art:
        mountains(stage, { foot: 380, height: 270, depth: 0.24, count: 4 }) +
        fill(land(rolling(stage, 384, 8)), stage.misty(0.16, 370, 420)) +
        reserves +
        fill(
          spire(604, 420, 20, 130) + 'M300 470Q600 330 900 470V600H300z',
          stage.misty(0.56, 390, 470, 0.46),
        ) +
        street(stage, [525, 690], (x) => 402 + ((x - 600) / 36) ** 2, 33, stage.tone(0.6), 1.2) +
        vanguards +
        stage.glow(600, 470, 220, stage.palette.light, 0.7, 0.4),
      ground: level(430),
      depth: 0.6,
    },
    near: { art: bank(stage, near), ground: near, depth: 0.96 },
  };
}
