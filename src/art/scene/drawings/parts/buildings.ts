import { fill, stroke } from '../../paint.ts';
import { box, d, repeat, spike } from '../../shapes.ts';
import { lampColour, type Ground, type Stage } from '../../stage.ts';
import { roundArch } from './arches.ts';

/** A steep-gabled house whose upper floor juts out. */
function house(x: number, base: number, width: number, height: number): string {
  const u = width / 10;
  const eaves = base - height + 7 * u;
  return (
    d`M${x - 4.5 * u} ${base + 8}V${eaves + 4 * u}l${-u / 2} ${-u}V${eaves}h${-u}q${4 * u} ${-3 * u} ${6 * u} ${-7 * u}q${2 * u} ${4 * u} ${6 * u} ${7 * u}h${-u}v${3 * u}l${-u / 2} ${u}V${base + 8}z` +
    box(x + 2.2 * u, eaves - 6 * u, 1.3 * u, 6 * u)
  );
}

/** A row of houses, with some of their windows lit. */
export function street(
  stage: Stage,
  [from, to]: [number, number],
  ground: Ground,
  width: number,
  paint: string,
  tallness = 1.5,
): string {
  let [walls, panes, timbers] = ['', '', ''];
  for (let x = from; x <= to; x += width * stage.between(0.8, 1.05)) {
    const height = width * tallness * stage.between(0.8, 1.2);
    const u = width / 10;
    walls += house(x, ground(x), width, height);
    for (let y = ground(x) - height + 6.5 * u; y < ground(x) - 2 * u; y += 4 * u) {
      if (width > 80)
        timbers += d`M${x - 4.3 * u} ${y - u}h${8.6 * u}m${-3 * u} 0v${4 * u}m${-2.6 * u} 0v${-4 * u}`;
      panes += repeat(3, (bay) =>
        stage.random() < 0.4 ? roundArch(x + (bay - 1) * 2.6 * u, y + 1.7 * u, u, 1.7 * u) : '',
      );
    }
  }
  return (
    fill(walls, paint) +
    stroke(timbers, stage.palette.haze, width / 50, 0.12) +
    fill(panes, lampColour)
  );
}

export function turret(x: number, base: number, width: number, height: number): string {
  const eaves = base - height + width * 1.4;
  const w = width / 2;
  return d`M${x - w} ${base}V${eaves}h${-w * 0.3}Q${x - w * 0.3} ${eaves - width * 0.6} ${x} ${base - height}Q${x + w * 0.3} ${eaves - width * 0.6} ${x + w * 1.3} ${eaves}H${x + w}V${base}z`;
}

/** A Gothic tower: a needle between two pinnacles. */
export function spire(x: number, base: number, width: number, height: number): string {
  const shoulder = base - height + width * 2.2;
  return (
    box(x - width / 2, shoulder - 1, width, base - shoulder) +
    box(x - width * 0.56, shoulder + width * 0.1, width * 1.12, width * 0.08) +
    spike(x, shoulder, width * 0.7, width * 2.2) +
    spike(x - width * 0.4, shoulder, width * 0.2, width * 0.8) +
    spike(x + width * 0.4, shoulder, width * 0.2, width * 0.8)
  );
}

export function battlements(left: number, top: number, count: number, size: number): string {
  return repeat(count, (index) => box(left + index * size * 1.6, top - size, size, size + 1));
}
