import { Delaunay } from 'd3-delaunay';
import svgpath from 'svgpath';
import { polygon, type Point } from '../svg.ts';
import { LEAD } from './glazier.ts';
import type { WindowRecipe } from './recipe.ts';

/** Without a shadow where the face would be, the halo would shine through a helm or a hood. */
export function faceShadow(path: string, body: WindowRecipe['body']): string {
  if (body === 'none' || body === 'sage') return '';
  // A hull would web a helm's horns together, but it fits a hood exactly.
  if (body !== 'robe')
    return `<rect x="128" y="170" width="256" height="300" rx="70" fill="${LEAD}"/>`;

  const corners: Point[] = [];
  svgpath(path).iterate((_segment, index, x, y) => {
    if (index > 0) corners.push([x, y]);
  });
  const hull = Delaunay.from(
    corners,
    ([x]) => x,
    ([, y]) => y,
  ).hullPolygon();
  return `<path d="${polygon(hull)}" fill="${LEAD}"/>`;
}
