// The maker fetches icons and emoji in small pieces. Each piece is a JSON object of names and
// markup, and a name alone says which piece holds it.
import { hashText } from '../engine/random.ts';

/** The piece that holds an icon, as a path from the maker's page. */
export function iconPiece(name: string): string {
  return `icons/icon-${hashText(name) % 320}.json`;
}

/** The piece that holds an emoji. Those with skin tones are most of the set, and compress well together. */
export function emojiPiece(emoji: string): string {
  const untoned = emoji.replace(/\p{Emoji_Modifier}/gu, '');
  return untoned === emoji
    ? `icons/emoji-${hashText(emoji) % 400}.json`
    : `icons/toned-${hashText(untoned) % 48}.json`;
}
