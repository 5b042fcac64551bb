/** A pointed arch on upright sides. `top` is its apex. */
interface Arch {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A round opening in the tracery. */
export interface Circle {
  x: number;
  y: number;
  radius: number;
}

/** Where everything stands in a great window, in its own units. */
export interface WindowLayout {
  height: number;
  /** The opening in the wall. */
  opening: Arch;
  /** In reading order. Each holds a portrait, and a name under it. */
  lights: Arch[];
  rose: Circle;
  /** The smaller circles that fill the head, on both sides of the rose. */
  foils: Circle[];
}

/** The sizes that every great window shares. `pool` is the light that falls below the sill. */
export const windowSize = { width: 1000, jamb: 52, bar: 20, plate: 116, pool: 130 } as const;

/** A result's window is 780 by 940, and each side of its arch has a radius of 515. */
export const portraitRatio: number = 940 / 780;
const radiusRatio = 515 / 780;
const riseRatio = Math.sqrt(radiusRatio - 0.25);

const { width: full, jamb, bar, plate, pool } = windowSize;
const smallestFoil = 21;

/** The height at which an arch's sides begin to curve. */
export function springOf({ top, width }: Arch): number {
  return top + width * riseRatio;
}

/** An arch's outline as an SVG path, `outset` outside its edge. */
export function archPath(arch: Arch, outset = 0): string {
  const { left, top, width, height } = arch;
  const radius = width * radiusRatio + outset;
  const spring = springOf(arch);
  const apex = spring - Math.sqrt(radius ** 2 - (width * (radiusRatio - 0.5)) ** 2);
  const arc = `A${radius} ${radius} 0 0 1`;
  return `M${left - outset} ${top + height + outset}V${spring}${arc} ${left + width / 2} ${apex}${arc} ${left + width + outset} ${spring}V${top + height + outset}z`;
}

/** How far a point above an arch's spring lies outside its curve. Inside, it is negative. */
function pastArch(arch: Arch, x: number, y: number): number {
  const across = Math.abs(x - arch.left - arch.width / 2) + arch.width * (radiusRatio - 0.5);
  return Math.hypot(across, Math.max(0, springOf(arch) - y)) - arch.width * radiusRatio;
}

/** Fills the head as a mason would: the largest circle that fits, then the largest pair, and so on. */
function packHead(opening: Arch, lights: Arch[]): Pick<WindowLayout, 'rose' | 'foils'> {
  const circles: Circle[] = [];
  const largest = (from: number, to: number): Circle => {
    let best = { x: 0, y: 0, radius: 0 };
    for (let x = from; x <= to; x += 5) {
      for (let y = opening.top; y < springOf(opening); y += 4) {
        let radius = -pastArch(opening, x, y);
        if (radius <= best.radius) continue;
        for (const light of lights) radius = Math.min(radius, pastArch(light, x, y) - bar);
        for (const other of circles)
          radius = Math.min(radius, Math.hypot(x - other.x, y - other.y) - other.radius - bar / 2);
        if (x < full / 2) radius = Math.min(radius, full / 2 - x - bar / 4);
        if (radius > best.radius) best = { x, y, radius };
      }
    }
    return best;
  };
  const rose = largest(full / 2, full / 2);
  circles.push(rose);
  for (let pair = 0; pair < 4; pair++) {
    const foil = largest(jamb, full / 2 - smallestFoil);
    if (foil.radius < smallestFoil) break;
    circles.push(foil, { ...foil, x: full - foil.x });
  }
  return { rose, foils: circles.slice(1) };
}

/** Lays out tiers of lights under one arch. */
export function windowLayout(columns: number, tiers: number): WindowLayout {
  const span = full - 2 * jamb;
  const width = (span - (columns - 1) * bar) / columns;
  // A single tier would be squat, so its lights go on below the names.
  const height = width * portraitRatio + plate + (tiers > 1 ? 0 : 84);
  const head = jamb * 1.2;
  const first = head + (span - width) * riseRatio + (columns > 2 ? 0 : 40);
  const lights = Array.from({ length: columns * tiers }, (_, index) => ({
    left: jamb + (index % columns) * (width + bar),
    top: first + Math.floor(index / columns) * (height + 2 * bar),
    width,
    height,
  }));
  const sill = first + tiers * (height + 2 * bar) - 2 * bar;
  const opening = { left: jamb, top: head, width: span, height: sill - head };
  return {
    height: sill + jamb + pool,
    opening,
    lights,
    ...packHead(opening, lights.slice(0, columns)),
  };
}
