import { flood } from './flood.ts';
import { isInk, type Pixels } from './pixels.ts';

/** Ink that hangs together. Its edges are inclusive. */
export interface Island {
  label: number;
  area: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Stretches each mark to the right and downward, so that marks less than `gap` apart touch. */
function bridged(pixels: Pixels, gap: number): Uint8Array {
  const { width, height } = pixels;
  const mask = new Uint8Array(width * height);
  const lastRow = new Float64Array(width).fill(-Infinity);
  for (let y = 0; y < height; y++) {
    let lastColumn = -Infinity;
    for (let x = 0; x < width; x++) {
      if (isInk(pixels, y * width + x)) lastColumn = x;
      if (x - lastColumn < gap) lastRow[x] = y;
      if (y - (lastRow[x] ?? -Infinity) < gap) mask[y * width + x] = 1;
    }
  }
  return mask;
}

/** The islands that at least `gap` clear pixels keep apart, and the label of each pixel (0 for none). */
export function findIslands(
  pixels: Pixels,
  gap: number,
): { islands: Island[]; labels: Uint32Array } {
  const mask = bridged(pixels, gap);
  const labels = new Uint32Array(mask.length);
  const islands: Island[] = [];
  for (let start = 0; start < mask.length; start++) {
    if (!mask[start] || labels[start]) continue;
    const label = islands.length + 1;
    const island = { label, area: 0, left: Infinity, top: Infinity, right: 0, bottom: 0 };
    islands.push(island);
    flood(pixels, [start], (index) => {
      if (!mask[index] || labels[index]) return false;
      labels[index] = label;
      if (!isInk(pixels, index)) return true;
      const x = index % pixels.width;
      const y = (index - x) / pixels.width;
      island.area++;
      island.left = Math.min(island.left, x);
      island.right = Math.max(island.right, x);
      island.top = Math.min(island.top, y);
      island.bottom = Math.max(island.bottom, y);
      return true;
    });
  }
  return { islands, labels };
}
