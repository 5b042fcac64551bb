import { toSvg } from 'html-to-image';
import { dataUrl, dataUrlOf } from './dataUrl.ts';
import { fontCss, usedFaces } from './fontCss.ts';
import { pinText } from './pinText.ts';
import { artBoxes, coarsen, hasInk } from './pixels.ts';
import { addProofStrip, stripHeight } from './proofStrip.ts';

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
  const faces = usedFaces(element);
  const [fontEmbedCSS] = await Promise.all([fontCss(faces), ...images]);
  await document.fonts.ready;
  pinText(element);
  const { offsetWidth: width, offsetHeight: height } = element;
  const probes = [...artBoxes(element), ...addProofStrip(element, faces)];
  const withStrip = { width, height: height + stripHeight };
  onProgress(0.4);

  const drawing = new Image();
  drawing.src = await toSvg(element, { fontEmbedCSS, ...withStrip });
  await drawing.decode();
  onProgress(0.7);

  const canvas = Object.assign(document.createElement('canvas'), withStrip);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('the browser has no room for a canvas');

  // Browsers call an SVG decoded before the art and fonts inside it are, and paint without them.
  let blanks = Infinity;
  for (let draw = 0; draw < mostDraws && blanks > 0; draw++) {
    if (draw > 0) await new Promise((resolve) => setTimeout(resolve, drawGapMs));
    context.clearRect(0, 0, width, canvas.height);
    context.drawImage(drawing, 0, 0);
    blanks = probes.filter((box) => !hasInk(context, box)).length;
  }
  // One blank may be a plain picture or a letter that no font has; several mean a failed drawing.
  if (blanks > 1) throw new Error('the browser drew it without its art or its words');
  const pixels = coarsen(context.getImageData(0, 0, width, height));
  canvas.height = height;
  context.putImageData(pixels, 0, 0);
  onProgress(0.9);

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('the browser gave no picture');
  return { file: new File([blob], name, { type: blob.type }), dataUrl: await dataUrlOf(blob) };
}
