/**
 * Spreads from some pixels to their four neighbours, for as long as `claim` takes them. It must take
 * each pixel only once.
 */
export function flood(
  { width, height }: { width: number; height: number },
  starts: number[],
  claim: (index: number) => boolean,
): void {
  // Ring by ring, so that memory follows the outline and not the area.
  for (let ring = starts.filter(claim); ring.length > 0;) {
    const next: number[] = [];
    for (const index of ring) {
      const x = index % width;
      if (x > 0 && claim(index - 1)) next.push(index - 1);
      if (x < width - 1 && claim(index + 1)) next.push(index + 1);
      if (index >= width && claim(index - width)) next.push(index - width);
      if (index < width * (height - 1) && claim(index + width)) next.push(index + width);
    }
    ring = next;
  }
}
