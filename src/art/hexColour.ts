import * as z from 'zod';

/** A colour in a recipe. It goes into the SVG as it is written, so only `#rrggbb` will do. */
export function hexColour(example: string): z.ZodString {
  return z.string().regex(/^#[0-9a-fA-F]{6}$/, `expected a colour such as "${example}"`);
}
