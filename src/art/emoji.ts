import chars from '@iconify-json/twemoji/chars.json' with { type: 'json' };
import { z } from 'zod';

const names: Record<string, string | undefined> = chars;

/** Twemoji's name for an emoji, with or without the selector that asks for colour. */
function nameOf(emoji: string): string | undefined {
  const points = [...emoji.replaceAll('\uFE0F', '')].map((character) =>
    (character.codePointAt(0) ?? 0).toString(16).padStart(4, '0'),
  );
  return names[points.join('-')];
}

/** One emoji that can be drawn. */
export const emojiCharacter: z.ZodString = z
  .string()
  .trim()
  .refine((emoji) => nameOf(emoji) !== undefined, {
    error: 'this is not one emoji that can be drawn',
    params: { suggestion: 'paste a single emoji, such as "☕"' },
  });

/** An emoji as SVG shapes on a grid of 36. The set is 10 MB, so it loads only when one is asked for. */
export async function emojiShapes(emoji: string): Promise<string> {
  const { icons, aliases } = (await import('@iconify-json/twemoji')).icons;
  const name = nameOf(emoji) ?? '';
  const body = icons[aliases?.[name]?.parent ?? name]?.body;
  if (!body) throw new Error(`Unknown emoji "${emoji}"`);
  return body;
}
