import { colord } from 'colord';

/** A straight blend, as of two paints. `share` is how much of the second there is. */
export function mix(from: string, to: string, share: number): string {
  const [a, b] = [colord(from).toRgb(), colord(to).toRgb()];
  const blend = (channel: 'r' | 'g' | 'b'): number =>
    a[channel] + (b[channel] - a[channel]) * share;
  return colord({ r: blend('r'), g: blend('g'), b: blend('b') }).toHex();
}

/** A blend that leans round the colour wheel, as a sky does, where a straight one would go grey. */
export function richMix(from: string, to: string, share: number): string {
  const [a, b] = [colord(from).toHsl(), colord(to).toHsl()];
  const turn = ((b.h - a.h + 540) % 360) - 180;
  const wheel = colord({
    h: a.h + turn * share,
    s: a.s + (b.s - a.s) * share,
    l: a.l + (b.l - a.l) * share,
  });
  return mix(mix(from, to, share), wheel.toHex(), 0.3);
}
