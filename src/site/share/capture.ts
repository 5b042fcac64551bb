import { toBlob } from 'html-to-image';
import { dataUrl } from './dataUrl.ts';
import { fontCss } from './fontCss.ts';

/** Draws an element as a PNG of its own size, once its pictures and fonts are all in hand. */
export async function capture(element: HTMLElement): Promise<Blob> {
  const images = [...element.querySelectorAll('img')].map(async (image) => {
    image.src = await dataUrl(image.src);
    await image.decode();
  });
  const [fontEmbedCSS] = await Promise.all([fontCss(element), ...images]);
  await document.fonts.ready;
  const blob = await toBlob(element, { pixelRatio: 1, fontEmbedCSS });
  if (!blob) throw new Error('the browser gave no picture');
  return blob;
}
