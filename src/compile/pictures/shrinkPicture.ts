import { limits } from '../limits.ts';
import type { Picture } from './findPictures.ts';
import type { PictureResizer } from './PictureResizer.ts';

/**
 * An author's picture as PNG, upright and no larger than a box. Only pixels come out: no script
 * from an SVG, and no camera data. A file that cannot be read is reported and gives nothing.
 */
export async function shrinkPicture(
  resizer: PictureResizer,
  picture: Picture | undefined,
  width: number,
  height: number,
): Promise<Uint8Array | undefined> {
  if (!picture) return undefined;
  try {
    return await resizer.shrink(picture.read(limits.pictureBytes), width, height);
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    picture.refuse(`cannot be read (${cause})`, 'save it again as PNG, JPEG, WebP or SVG');
    return undefined;
  }
}
