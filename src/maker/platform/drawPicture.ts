import { bytesOf, textOf } from '../../compile/bytes.ts';
import { limits } from '../../compile/limits.ts';
import type { Content } from '../../format/files.ts';
import { page } from '../worker/page.ts';
import { newCanvas, scaled, type Canvas, type Size } from './canvas.ts';
import { isCutShort } from './isCutShort.ts';

/** No bitmap's file starts with `<`. */
function isMarkup(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes.subarray(0, 1024)).trimStart().startsWith('<');
}

/** The size of an SVG that states none. Browsers differ on it, and some say zero. */
function viewBoxOf(svg: Uint8Array): Size | undefined {
  const [root = ''] = /<svg\s[^>]*/.exec(new TextDecoder().decode(svg.subarray(0, 65536))) ?? [];
  if (/\swidth\s*=\s*["'][^"'%]+["']/.test(root)) return undefined;
  const numbers = /\sviewBox\s*=\s*["']([^"']*)/.exec(root)?.[1]?.trim();
  const [, , width = 0, height = 0] = numbers?.split(/[\s,]+/).map(Number) ?? [];
  return width > 0 && height > 0 ? { width, height } : undefined;
}

/** Some browsers sample only four pixels for each that they draw, so a big step is taken in halves. */
function resample(bitmap: ImageBitmap, size: Size): Canvas {
  let source: ImageBitmap | OffscreenCanvas = bitmap;
  while (source.width > size.width * 2 && source.height > size.height * 2) {
    const half = newCanvas(scaled(source, 0.5));
    half.drawImage(source, 0, 0, half.canvas.width, half.canvas.height);
    source = half.canvas;
  }
  const context = newCanvas(size);
  context.drawImage(source, 0, 0, size.width, size.height);
  bitmap.close();
  return context;
}

/**
 * Draws a picture upright on a canvas of its own, whose size `sizeFor` picks. Rejects, with a reason
 * for an author, one that cannot be read or has too many pixels.
 */
export async function drawPicture(
  picture: Content,
  sizeFor: (own: Size, isVector: boolean) => Size = (own) => own,
): Promise<Canvas> {
  const bytes = bytesOf(picture);
  if (isCutShort(bytes)) throw new Error('its end is missing');
  const isVector = isMarkup(bytes);
  const blob = new Blob([bytes as BlobPart], { type: isVector ? 'image/svg+xml' : '' });
  const own = (isVector && viewBoxOf(bytes)) || (await page.measure(blob));
  if (own.width * own.height === 0) throw new Error('it has no size');
  if (own.width * own.height > limits.picturePixels) {
    throw new Error(`it has more than ${limits.picturePixels / 1e6} million pixels`);
  }
  if (isVector) {
    const size = scaled(sizeFor(own, true), 1);
    const holdsPictures = textOf(picture).includes('<image');
    return resample(await page.drawSvg(blob, size, holdsPictures), size);
  }
  const bitmap = await createImageBitmap(blob).catch(() => {
    throw new Error('it is damaged, or is not a picture');
  });
  return resample(bitmap, sizeFor({ width: bitmap.width, height: bitmap.height }, false));
}
