import { icons } from '@iconify-json/game-icons';
import { svgPathBbox } from 'svg-path-bbox';
import svgpath from 'svgpath';
import { z } from 'zod';

/** One shape from game-icons.net, on its 512-unit grid, with the box that its ink really fills. */
export interface Icon {
  path: string;
  left: number;
  top: number;
  width: number;
  height: number;
}

export const iconNames: readonly string[] = Object.keys(icons.icons);

/** An icon's name in a recipe. `choices` lets the compiler suggest a near name. */
export const iconName: z.ZodString = z
  .string()
  .refine((name) => Object.hasOwn(icons.icons, name), {
    error: (issue) => `unknown icon \`${String(issue.input)}\``,
    params: { choices: iconNames },
  })
  .describe('The name of an icon at game-icons.net, such as "wolf-howl".');

const drawn = new Map<string, Icon>();

/** Looks up an icon. `decimals` trades bytes for smoothness: 0 suits all but very large figures. */
export function icon(name: string, decimals = 0): Icon {
  const key = `${name}/${decimals}`;
  const known = drawn.get(key);
  if (known) return known;

  const body = icons.icons[name]?.body;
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
