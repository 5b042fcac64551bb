import type { Font } from 'fontkit';

/** Some lines of text, centred on x = 0 unless they are flush left, and starting at y = 0. */
export interface Lettering {
  markup: string;
  height: number;
}

interface Style {
  font: Font;
  colour: string;
  size: number;
  width: number;
  lines: number;
  isFlushLeft?: boolean;
  /** The height of a line, in ems. */
  leading?: number;
}

/** Pictures among the letters, which no font here has. They are left out, and the words kept. */
const emoji =
  /(?![©®™])[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]|\u200D|\uFE0F|\u20E3/gu;

function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    if (lines.length > 0 && fits(`${lines.at(-1)} ${word}`)) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}

/**
 * Text as outlines, so that a picture is the same on every machine and holds no author's markup.
 * Gives nothing for text that the font cannot write, or that will not fit at half the size.
 */
export function lettering(
  written: string,
  { font, colour, size: largest, width, lines: most, isFlushLeft, leading = 1.2 }: Style,
): Lettering | undefined {
  const text = written.replace(emoji, '').replace(/\s+/g, ' ').trim();
  const isWritable = [...text].every((letter) =>
    font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0),
  );
  if (!text || text.length > 400 || !isWritable) return undefined;

  // Shaping is slow, and gives the same at every size.
  const runs = new Map<string, ReturnType<Font['layout']>>();
  function shape(line: string): ReturnType<Font['layout']> {
    const run = runs.get(line) ?? font.layout(line);
    runs.set(line, run);
    return run;
  }

  for (let size = largest; size >= largest / 2; size *= 0.92) {
    const scale = size / font.unitsPerEm;
    const fits = (line: string): boolean => shape(line).advanceWidth * scale <= width;
    const lines = fits(text) ? [text] : wrap(text, fits);
    if (lines.length > most || !lines.every(fits)) continue;

    const glyphs = lines.flatMap((line, row) => {
      const run = shape(line);
      let x = isFlushLeft ? 0 : -run.advanceWidth / 2;
      return run.glyphs.map((glyph, index) => {
        const place = `translate(${x * scale} ${(row * leading + 0.92) * size}) scale(${scale} ${-scale})`;
        x += run.positions[index]?.xAdvance ?? 0;
        return `<path transform="${place}" d="${glyph.path.toSVG()}"/>`;
      });
    });
    return {
      markup: `<g fill="${colour}">${glyphs.join('')}</g>`,
      height: ((lines.length - 1) * leading + 1.2) * size,
    };
  }
  return undefined;
}
