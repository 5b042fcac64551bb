import { round } from '../../../svg.ts';

/**
 * Moves a cut-out's origin to a point, and tilts (in degrees) and scales it about that point.
 * The path may use only absolute `M`, `L`, `Q` and `C`, whose numbers all come in pairs.
 */
export function pinned(path: string, x: number, y: number, tilt = 0, scale = 1): string {
  const angle = (tilt * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle) * scale, Math.sin(angle) * scale];
  return path
    .replaceAll(/(-?[\d.]+)(?: |(?=-))(-?[\d.]+)/g, (_, across: string, down: string) => {
      const [u, v] = [Number(across), Number(down)];
      return ` ${round(x + u * cos - v * sin, 1)} ${round(y + u * sin + v * cos, 1)}`;
    })
    .replaceAll(/ +/g, ' ')
    .replaceAll(/(?<=[A-Z]) | (?=-)/g, '');
}
