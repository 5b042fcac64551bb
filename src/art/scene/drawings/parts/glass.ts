import { fill, put, stroke } from '../../paint.ts';
import { d, oval, repeat } from '../../shapes.ts';
import type { Stage } from '../../stage.ts';
import { pointedArch } from './arches.ts';

/** Stained glass keeps its own colours, whatever the palette. */
export const jewels = ['#d92b50', '#f5922a', '#ffd85e', '#16a884', '#2788e0', '#7a45d0'] as const;

/** A twelve-petalled rose window. Its middle pane is a lozenge. */
export function roseWindow(
  stage: Stage,
  x: number,
  y: number,
  radius: number,
  lead: string,
): string {
  const [ruby, amber, gold, emerald, sapphire, amethyst] = jewels;
  const pane = (path: string, colour: string): string => `<path d="${path}" fill="${colour}"/>`;
  const petal = (even: boolean): string =>
    pane('M0 0L-78-290Q0-310 78-290z', even ? '#1c3a9e' : '#2c2a8c') +
    pane('M-24-96L-48-190Q-46-232 0-262Q46-232 48-190L24-96z', even ? sapphire : emerald) +
    pane('M0-110Q-40-170 0-214Q40-170 0-110z', even ? ruby : amethyst) +
    pane(oval(0, -224, 14), gold) +
    pane('M0-40Q-34-80 0-118Q34-80 0-40z', even ? amber : gold) +
    pane('M0-298l13 16-13 16-13-16z', amber) +
    stroke(
      'M-20-160L-42-172M20-160L42-172M-15-196L-36-222M15-196L36-222M-30-128L-14-136M30-128L14-136M0-118V-210',
      lead,
      1.5,
    );
  // Roundels straddle two petals, so they go on last.
  const roundel = pane(oval(68, -254, 25), ruby) + pane(oval(68, -254, 9), gold);
  const petals = repeat(12, (i) => put(petal(i % 2 === 0), 0, 0, { tilt: i * 30 }));
  const roundels = repeat(12, (i) => put(roundel, 0, 0, { tilt: i * 30 }));
  const heart = pane(oval(0, 0, 50), ruby) + pane('M0-38L26 0 0 38-26 0z', '#ffffff');
  const art =
    `<g stroke="${lead}" stroke-width="4.5">${petals}${roundels}${heart}</g>` +
    stage.glow(0, 0, 330, stage.palette.light, 0.7) +
    stroke(oval(0, 0, 304), lead, 14);
  return put(art, x, y, { scale: radius / 300 });
}

/** A tall, bright window of leaded diamonds, with two lights and a roundel. */
export function lancet(
  stage: Stage,
  x: number,
  base: number,
  width: number,
  height: number,
  glass: string,
): string {
  const outline = pointedArch(x, base, width, height);
  const lead = stage.tone(0.6);
  const lattice = repeat(
    Math.ceil((height + width * 1.4) / 26),
    (i) =>
      d`M${x - width / 2} ${base - i * 26}l${width} ${width * 1.4}m${-width} 0l${width} ${-width * 1.4}`,
  );
  const lights = repeat(2, (i) =>
    pointedArch(x + (i - 0.5) * width * 0.5, base, width / 2, height - width * 0.62),
  );
  return (
    fill(outline, glass) +
    stage.clip(outline, stroke(lattice, lead, 1.2, 0.35)) +
    stroke(lights + oval(x, base - height + width * 0.46, width * 0.2), lead, width / 40) +
    stroke(outline, lead, width / 20)
  );
}
