import { z } from 'zod';

/** What an author writes to get a character. No field holds free text. */
export const characterRecipe = z.strictObject({
  hue: z
    .string()
    .regex(/^#[0-9a-fA-F]{6}$/, 'expected a colour such as "#0b6b62"')
    .default('#0b6b62')
    .describe('The main colour, as #rrggbb, dark enough to read as text on white.'),
});

export type CharacterRecipe = z.infer<typeof characterRecipe>;
