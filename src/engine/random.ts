/** A source of numbers from 0 up to, but not including, 1. */
export type Random = () => number;

/** FNV-1a over UTF-16 units. Saved attempts and `?seed=` links depend on these exact values. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash >>> 0;
}

/** The same seed gives the same numbers everywhere: a Weyl sequence through MurmurHash3's mixer. */
export function seededRandom(seed: string): Random {
  let state = hashText(seed) | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}
