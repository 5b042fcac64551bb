import sharp, { type Sharp } from 'sharp';
import { bytesOf } from '../../compile/bytes.ts';
import type { Backdrop, Box, Imaging } from '../../publish/Imaging.ts';

function onColour(
  picture: Sharp,
  box: Box,
  { width, height }: Backdrop,
  background: string,
): Sharp {
  const { left, top } = box;
  const [right, bottom] = [width - left - box.width, height - top - box.height];
  return picture
    .resize(box.width, box.height, { fit: 'contain', background })
    .extend({ top, right, bottom, left, background })
    .flatten({ background });
}

async function onSvg(picture: Sharp, box: Box, svg: string): Promise<Sharp> {
  const { data, info } = await picture
    .resize(box.width, box.height, { fit: box.isCovered ? 'cover' : 'inside' })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const left = Math.round(box.left + (box.width - info.width) / 2);
  const top = Math.round(box.top + (box.height - info.height) / 2);
  return sharp(bytesOf(svg)).composite([{ input: data, raw: info, left, top }]);
}

/** Publishing's drawing in Node. It writes every format. */
export const sharpImaging: Imaging = {
  scaleToAvif: (picture, width, settings) =>
    sharp(bytesOf(picture)).resize(width).avif(settings).toBuffer(),
  async draw(picture, box, backdrop, format) {
    const image = sharp(bytesOf(picture));
    const drawn =
      'svg' in backdrop
        ? await onSvg(image, box, backdrop.svg)
        : onColour(image, box, backdrop, backdrop.colour);
    return format === 'png'
      ? drawn.png({ palette: true, effort: 1 }).toBuffer()
      : drawn.jpeg({ quality: 86, chromaSubsampling: '4:4:4' }).toBuffer();
  },
  readPixels: (picture, size, background) =>
    sharp(bytesOf(picture))
      .flatten({ background })
      .resize(size, size, { fit: 'fill' })
      .raw()
      .toBuffer(),
};
