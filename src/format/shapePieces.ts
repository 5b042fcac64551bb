// The maker fetches icons and emoji in small pieces. Each piece is a JSON object of names and
// markup, and a name alone says which piece holds it.
import { hashText } from '../engine/random.ts';

/** The piece that holds an icon, as a path from the maker's page. */
export function iconPiece(name: string): string {
  return `icons/icon-${hashText(name) % 320}.json`;
}

/**
 * The piece that holds an emoji. Flags, professions and skin tones are most of the set and are seldom
 * used, so they have large pieces of their own, in which the tones of one emoji compress together.
 */
export function emojiPiece(emoji: string): string {
  return [...emoji].length === 1
    ? `icons/emoji-${hashText(emoji) % 500}.json`
    : `icons/sequence-${hashText(emoji.replace(/\p{Emoji_Modifier}/gu, '')) % 80}.json`;
}
