import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { emojiCharacters, iconNames } from '../../art/names.ts';
import { emojiPiece, iconPiece } from '../../format/shapePieces.ts';
import { shapeFiles } from './shapeFiles.ts';

it('puts every icon and emoji in the piece that the maker looks in, and keeps pieces small', async () => {
  const files = await shapeFiles();
  const pieces = new Map([...files].map(([path, json]) => [path, JSON.parse(json)]));
  expect(iconNames.filter((name) => !pieces.get(iconPiece(name))[name])).toEqual([]);
  expect(emojiCharacters.filter((each) => !pieces.get(emojiPiece(each))[each])).toEqual([]);

  const sizes = [...'🦊🦉🐺🦁🐻'].map((each) => gzipSync(files.get(emojiPiece(each))).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(15_000);
});
