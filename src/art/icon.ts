import { svgPathBbox } from 'svg-path-bbox';
import svgpath from 'svgpath';
import { iconBody } from './shapeSets.ts';

/** One shape from game-icons.net, on its 512-unit grid, with the box that its ink really fills. */
export interface Icon {
  path: string;
  left: number;
  top: number;
  width: number;
  height: number;
}

const drawn = new Map<string, Icon>();

/**
 * Looks up an icon that `loadIcons` has made ready. `decimals` trades bytes for smoothness: 0 suits
 * all but very large figures.
 */
export function icon(name: string, decimals = 0): Icon {
  const key = `${name}/${decimals}`;
  const known = drawn.get(key);
  if (known) return known;

  const body = iconBody(name);
  if (!body) throw new Error(`Unknown icon "${name}"`);
  const outline = [...body.matchAll(/ d="([^"]+)"/g)]
    .map(([, path = '']) => svgpath(path).abs().toString())
    .join('');
  const [left, top, right, bottom] = svgPathBbox(outline);
  const path = svgpath(outline).round(decimals).rel().round(decimals).toString();
  const found = { path, left, top, width: right - left, height: bottom - top };
  drawn.set(key, found);
  return found;
}
