import type { Theme } from '../../format/look.ts';
import { inkOn } from '../../format/palette.ts';
import type { Platform } from '../Platform.ts';
import { lettering, type Lettering } from './lettering.ts';
import { openFont } from './openFont.ts';
import { previewSize, type Subject } from './previewPicture.ts';

const margin = 56;

/** A link's picture in the plain style: large words on a field of colour, and the art beside them. */
export async function plainPreviewPicture(
  { art, hue, eyebrow, title, line, isResult }: Subject,
  theme: Theme,
  platform: Platform,
): Promise<Uint8Array> {
  const font = await openFont(theme.displayFont, platform);
  const bodyFont = await openFont(theme.bodyFont, platform);
  const { width, height } = previewSize;
  const [ground, colour] = isResult ? [hue, inkOn(hue)] : [theme.page, theme.text];
  const style = { font, colour, width: width - height - margin * 1.6, isFlushLeft: true };
  const headline = (size: number, lines: number): Lettering | undefined =>
    lettering(title, { ...style, size, lines, leading: 0.98 });
  const heading = headline(132, 2) ?? headline(84, 4);
  const note = lettering(line, { ...style, font: bodyFont, size: 32, lines: 3, leading: 1.25 });
  const place = (block: Lettering | undefined, top: number): string =>
    block ? `<g transform="translate(${margin} ${top})">${block.markup}</g>` : '';
  const noteTop = height - margin - (note?.height ?? -16);
  const words = heading
    ? place(lettering(eyebrow, { ...style, size: 30, lines: 1 }), margin - 8) +
      place(heading, noteTop - heading.height - 6) +
      place(note, noteTop)
    : '';

  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><path d="M0 0H${width}V${height}H0z" fill="${ground}"/>${words}</svg>`;
  const inset = isResult ? 0 : 40;
  const side = height - inset * 2;
  const left = heading ? width - side - inset : (width - side) / 2;
  const box = { left, top: inset, width: side, height: side, isCovered: isResult };
  return platform.imaging.draw(art, box, { width, height, svg }, 'jpeg');
}
