import sharp from 'sharp';
import { bytesOf } from '../../compile/bytes.ts';
import { limits } from '../../compile/limits.ts';
import type { PictureResizer } from '../../compile/pictures/PictureResizer.ts';

/** The compiler's picture resizer in Node. */
export const sharpResizer: PictureResizer = {
  async shrink(picture, width, height) {
    // From a buffer, an SVG has no folder from which to pull in other files.
    const image = sharp(picture, { limitInputPixels: limits.picturePixels });
    const isVector = (await image.metadata()).format === 'svg';
    return image
      .autoOrient()
      .resize(width, height, { fit: 'inside', withoutEnlargement: !isVector })
      .png({ compressionLevel: 1 })
      .toBuffer();
  },
  isOpaque: async (png) => (await sharp(png).stats()).isOpaque,
  compress: async (picture) => ({
    bytes: await sharp(bytesOf(picture)).webp({ quality: 78 }).toBuffer(),
    format: 'webp',
  }),
};
