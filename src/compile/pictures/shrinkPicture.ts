import { readFile, stat } from 'node:fs/promises';
import sharp from 'sharp';
import { limits } from '../limits.ts';
import type { Picture } from './findPictures.ts';

/**
 * An author's picture as PNG, upright and no larger than a box. Only pixels come out: no script
 * from an SVG, and no camera data. A file that cannot be read is reported and gives nothing.
 */
export async function shrinkPicture(
  picture: Picture | undefined,
  width: number,
  height: number,
): Promise<Buffer | undefined> {
  if (!picture) return undefined;
  try {
    const stats = await stat(picture.path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > limits.pictureBytes)
      throw new Error(`it is over ${limits.pictureBytes / 2 ** 20} MB`);
    // From a buffer, an SVG has no folder from which to pull in other files.
    const image = sharp(await readFile(picture.path), { limitInputPixels: limits.picturePixels });
    const isVector = (await image.metadata()).format === 'svg';
    return await image
      .autoOrient()
      .resize(width, height, { fit: 'inside', withoutEnlargement: !isVector })
      .png({ compressionLevel: 1 })
      .toBuffer();
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    picture.refuse(`cannot be read (${cause})`, 'save it again as PNG, JPEG, WebP or SVG');
    return undefined;
  }
}
