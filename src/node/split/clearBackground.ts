import { Refusal } from '../Refusal.ts';
import { flood } from './flood.ts';
import { isInk, type Pixels } from './pixels.ts';

/** Red, green and blue, each from 0 to 255. */
export type Colour = readonly [number, number, number];

/** How to tell a plain background from the figures on it. */
export interface BackgroundOptions {
  /** By default, the colour of the picture's border. */
  background?: Colour;
  /** How far a channel may stray from the background's and still belong to it. */
  tolerance?: number;
  /** Also clears that colour where a figure encloses it. */
  holes?: boolean;
}

/** Enough for the noise of a JPEG. */
export const usualTolerance = 24;

function borderOf({ width, height }: Pixels): number[] {
  const border: number[] = [];
  for (let x = 0; x < width; x++) border.push(x, (height - 1) * width + x);
  for (let y = 0; y < height; y++) border.push(y * width, y * width + width - 1);
  return border;
}

function medianColour({ data }: Pixels, indices: number[]): Colour {
  const median = (channel: number): number =>
    Uint8Array.from(indices, (index) => data[index * 4 + channel] ?? 0).sort()[
      indices.length >> 1
    ] ?? 0;
  return [median(0), median(1), median(2)];
}

function distancesFrom(colour: Colour, { data, width, height }: Pixels): Uint8Array {
  const [red, green, blue] = colour;
  return new Uint8Array(width * height).map((_, index) =>
    Math.max(
      Math.abs((data[index * 4] ?? 0) - red),
      Math.abs((data[index * 4 + 1] ?? 0) - green),
      Math.abs((data[index * 4 + 2] ?? 0) - blue),
    ),
  );
}

/**
 * A pixel on an outline is part figure and part background, and would show as a pale fringe on dark
 * glass. Its purest neighbour tells how much of it is figure; the rest is taken out.
 */
function unmixOutlines(pixels: Pixels, colour: Colour, distances: Uint8Array): void {
  const { data, width, height } = pixels;
  const around = [-width, 0, width].flatMap((row) => [row - 1, row, row + 1]);
  const isClear = (index: number): boolean => data[index * 4 + 3] === 0;
  for (let y = 1; y < height - 1; y++) {
    for (let index = y * width + 1; index < (y + 1) * width - 1; index++) {
      if (isClear(index) || !around.some((step) => isClear(index + step))) continue;
      const purest = Math.max(1, ...around.map((step) => distances[index + step] ?? 0));
      const share = Math.max(distances[index] ?? 0, 1) / purest;
      colour.forEach((behind, channel) => {
        const pure = behind + ((data[index * 4 + channel] ?? 0) - behind) / share;
        data[index * 4 + channel] = Math.min(255, Math.max(0, Math.round(pure)));
      });
      data[index * 4 + 3] = Math.ceil((data[index * 4 + 3] ?? 0) * share);
    }
  }
}

/** Makes a plain background transparent. A picture whose border already is comes back unchanged. */
export function clearBackground(pixels: Pixels, name: string, options: BackgroundOptions): Pixels {
  const { background, tolerance = usualTolerance, holes } = options;
  const border = borderOf(pixels);
  const inked = border.filter((index) => isInk(pixels, index));
  if (!background && inked.length < border.length * 0.75) return pixels;

  const colour = background ?? medianColour(pixels, inked);
  const distances = distancesFrom(colour, pixels);
  const isPlain = (index: number): boolean =>
    (distances[index] ?? 0) <= tolerance || !isInk(pixels, index);
  if (!background && border.filter(isPlain).length < border.length * 0.6) {
    throw new Refusal(
      `${name} has neither a transparent nor a plain background. Name its colour with --background, or raise --tolerance.`,
    );
  }

  const cleared = { ...pixels, data: Uint8Array.from(pixels.data) };
  const seen = new Uint8Array(distances.length);
  const claim = (index: number): boolean => {
    if (seen[index] || !isPlain(index)) return false;
    seen[index] = 1;
    for (let byte = index * 4; byte < index * 4 + 4; byte++) cleared.data[byte] = 0;
    return true;
  };
  // Only what joins the border is background, so the whites of the eyes stay on a white sheet.
  if (holes) seen.forEach((_, index) => claim(index));
  else flood(pixels, border, claim);
  unmixOutlines(cleared, colour, distances);
  return cleared;
}
