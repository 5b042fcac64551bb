import type { Picture } from './findPictures.ts';
import { pictureBoxes } from './pictureBoxes.ts';
import type { PictureReader } from './PictureReader.ts';

/** A result's picture, as PNG. */
export interface Figure {
  png: Uint8Array;
  isOpaque: boolean;
  isTall: boolean;
}

/** Opens a result's picture. A cut-out loses its empty margins, so that it fills the room it is given. */
export async function readFigure(
  reader: PictureReader,
  picture: Picture | undefined,
): Promise<Figure | undefined> {
  const { resizer } = reader;
  const whole = await reader.shrink(picture, pictureBoxes.result);
  if (!whole) return undefined;
  const isOpaque = await resizer.isOpaque(whole);
  const png = await resizer.shrink(isOpaque ? whole : await resizer.trim(whole), 940, 940);
  // A PNG's header holds its width at byte 16, and its height at byte 20.
  const header = new DataView(png.buffer, png.byteOffset);
  return { png, isOpaque, isTall: header.getUint32(20) > header.getUint32(16) * 1.15 };
}
