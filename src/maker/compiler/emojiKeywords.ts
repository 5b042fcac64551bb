import keywords from 'emojilib' with { type: 'json' };

/** For each emoji, its name and then other words that people call it by. */
export const emojiKeywords = keywords as unknown as Record<string, string[]>;
