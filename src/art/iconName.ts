import * as z from 'zod';
import { iconNames } from './names.ts';

const known = new Set(iconNames);

/** An icon's name in a recipe. `choices` lets the compiler suggest a near name. */
export const iconName: z.ZodString = z
  .string()
  .refine((name) => known.has(name), {
    error: (issue) => `unknown icon \`${String(issue.input)}\``,
    params: { choices: iconNames },
  })
  .describe('The name of an icon at game-icons.net, such as "wolf-howl".');
