import chars from '@iconify-json/twemoji/chars.json' with { type: 'json' };

/** Twemoji's name for each emoji, which is written without the selector that asks for colour. */
export const twemojiNames: ReadonlyMap<string, string> = new Map(
  Object.entries(chars)
    .filter(([points]) => !points.includes('fe0f'))
    .map(([points, name]) => [
      String.fromCodePoint(...points.split('-').map((point) => parseInt(point, 16))),
      name,
    ]),
);
