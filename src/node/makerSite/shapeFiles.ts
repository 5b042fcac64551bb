import { emojiCharacters, iconNames } from '../../art/names.ts';
import { emojiBody, iconBody } from '../../art/shapeSets.ts';
import type { Files } from '../../format/files.ts';
import { emojiPiece, iconPiece } from '../../format/shapePieces.ts';

/** The icon and emoji sets, cut into the pieces that the maker fetches. */
export async function shapeFiles(): Promise<Files> {
  const pieces = new Map<string, Record<string, string | undefined>>();
  const add = (path: string, name: string, body?: string): void =>
    void pieces.set(path, Object.assign(pieces.get(path) ?? {}, { [name]: body }));
  for (const name of iconNames) add(iconPiece(name), name, iconBody(name));
  for (const emoji of emojiCharacters) add(emojiPiece(emoji), emoji, await emojiBody(emoji));
  return new Map([...pieces].map(([path, bodies]) => [path, JSON.stringify(bodies)]));
}
