import { round } from '../svg.ts';
import { d, sceneWidth } from './shapes.ts';

const short = (value: number): number => round(value, 3);
const faded = (opacity: number): string => (opacity < 1 ? ` opacity="${short(opacity)}"` : '');

export function fill(path: string, paint: string, opacity = 1): string {
  return path && `<path d="${path}" fill="${paint}"${faded(opacity)}/>`;
}

/** Fills a shape and leaves the holes in it open. */
export function pierce(path: string, holes: string, paint: string): string {
  return `<path d="${path}${holes}" fill="${paint}" fill-rule="evenodd"/>`;
}

export function stroke(path: string, paint: string, width: number, opacity = 1): string {
  const pen = `stroke="${paint}" stroke-width="${short(width)}"${faded(opacity)}`;
  return path && `<path d="${path}" fill="none" ${pen}/>`;
}

/** Moves a drawing's origin to a point, and scales, mirrors and tilts it (in degrees) about it. */
export function put(
  art: string,
  x: number,
  y: number,
  { scale = 1, flip = false, tilt = 0 }: { scale?: number; flip?: boolean; tilt?: number } = {},
): string {
  const turn = tilt ? d`rotate(${tilt})` : '';
  const size = scale !== 1 || flip ? `scale(${short(flip ? -scale : scale)} ${short(scale)})` : '';
  return `<g transform="${d`translate(${x} ${y})`}${turn}${size}">${art}</g>`;
}

/** A drawing together with its mirror image about the middle of the picture. */
export function mirrored(art: string): string {
  return art + put(art, sceneWidth, 0, { flip: true });
}
