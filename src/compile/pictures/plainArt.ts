import { emojiShapes } from '../../art/emoji.ts';
import {
  composeEmojiPrint,
  composeFigurePrint,
  composeIconPrint,
  composePattern,
} from '../../art/print/composePrint.ts';
import { pngUri } from '../bytes.ts';
import type { WrittenResult } from '../schemas/result.ts';
import type { ArtFiles } from './ArtFiles.ts';
import type { ResultPictures } from './findPictures.ts';
import { inksFor } from './inksFor.ts';
import { readFigure } from './readFigure.ts';
import { smallPictures, type ResultArt } from './resultArt.ts';

/** A result in the plain style: the author's picture, else its icon or emoji, else an abstract print. */
export async function plainArt(
  { icon, emoji, colour }: WrittenResult,
  pictures: ResultPictures,
  files: ArtFiles,
  index: number,
): Promise<ResultArt> {
  const inks = inksFor(index, colour);
  const small = await smallPictures(pictures, files);
  const drawn = (portrait: string, rest: Partial<ResultArt> = {}): ResultArt => ({
    hue: inks.ground,
    art: { portrait, ...small },
    credits: [],
    ...rest,
  });

  const figure = await readFigure(files.resizer, pictures.sprite);
  if (figure?.isOpaque) return drawn(await files.bitmap(figure.png), { isFullBleed: true });
  if (figure) return drawn(await files.bitmap(composeFigurePrint(index, inks, pngUri(figure.png))));
  if (icon) return drawn(files.svg(composeIconPrint(index, inks, icon)), { credits: ['icons'] });
  if (emoji) {
    const print = composeEmojiPrint(index, inks, await emojiShapes(emoji));
    return drawn(files.svg(print), { credits: ['emoji'] });
  }
  return drawn(files.svg(composePattern(index, inks)), { isFullBleed: true });
}
