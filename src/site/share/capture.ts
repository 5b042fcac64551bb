import { toSvg } from 'html-to-image';
import { dataUrl, dataUrlOf } from './dataUrl.ts';
import { fontCss } from './fontCss.ts';
import { pinText } from './pinText.ts';
import { coarsen, hasInk, probesOf } from './pixels.ts';

/** A finished picture. In-app browsers save only from a `data:` address, and sharing needs a file. */
export interface Picture {
  file: File;
  dataUrl: string;
}

const mostDraws = 40;
const drawGapMs = 75;

/** Draws an element as a PNG of its own size, reporting progress from 0 to 1. */
export async function capture(
  element: HTMLElement,
  name: string,
  onProgress: (done: number) => void,
): Promise<Picture> {
  const images = [...element.querySelectorAll('img')].map(async (image) => {
    image.src = await dataUrl(image.src);
    await image.decode();
  });
  const [fontEmbedCSS] = await Promise.all([fontCss(element), ...images]);
  await document.fonts.ready;
  pinText(element);
  onProgress(0.4);

  const drawing = new Image();
  drawing.src = await toSvg(element, { fontEmbedCSS });
  await drawing.decode();
  onProgress(0.7);

  const { offsetWidth: width, offsetHeight: height } = element;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('the browser has no room for a canvas');

  // WebKit calls an SVG decoded before the art and fonts inside it are, and paints without them.
  const probes = probesOf(element);
  let inked = 0;
  for (let draw = 0; draw < mostDraws && inked < probes.length; draw++) {
    if (draw > 0) await new Promise((resolve) => setTimeout(resolve, drawGapMs));
    context.clearRect(0, 0, width, height);
    context.drawImage(drawing, 0, 0);
    inked = probes.filter((probe) => hasInk(context, probe)).length;
  }
  // One flat probe may be an author's plain picture; several mean that the drawing never came.
  if (inked < probes.length - 1)
    throw new Error('the browser drew it without its art or its words');
  coarsen(context);
  onProgress(0.9);

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('the browser gave no picture');
  return { file: new File([blob], name, { type: blob.type }), dataUrl: await dataUrlOf(blob) };
}
