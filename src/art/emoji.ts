import * as z from 'zod';
import { emojiCharacters } from './names.ts';
import { emojiBody } from './shapeSets.ts';

const known = new Set(emojiCharacters);

/** An emoji is the same with or without the selector that asks for colour. */
const bare = (emoji: string): string => emoji.replaceAll('\uFE0F', '');

/** Whether some text is one emoji that can be drawn. */
export const canDrawEmoji = (emoji: string): boolean => known.has(bare(emoji));

/** One emoji that can be drawn. */
export const emojiCharacter: z.ZodString = z
  .string()
  .trim()
  .refine(canDrawEmoji, {
    error: 'this is not one emoji that can be drawn',
    params: { suggestion: 'paste a single emoji, such as "☕"' },
  });

/** An emoji as SVG shapes on a grid of 36. */
export async function emojiShapes(emoji: string): Promise<string> {
  const body = await emojiBody(bare(emoji));
  if (!body) throw new Error(`Unknown emoji "${emoji}"`);
  return body;
}
