import { localStorageItem, type LocalStorageItem } from '../service/localStorageItem.ts';

const itemBeside = (attemptKey: string): LocalStorageItem =>
  localStorageItem(`${attemptKey}:shuffle`);

/**
 * What fixes the order of an attempt's shuffled options. It is made when first asked for, and kept
 * beside the attempt, as it is needed before there is any answer to save.
 */
export function shuffleSeedOf(attemptKey: string): string {
  const item = itemBeside(attemptKey);
  const saved = item.read();
  if (saved) return saved;
  const seed = String(Math.random());
  item.write(seed);
  return seed;
}

/** Lets the next attempt have an order of its own. */
export function forgetShuffleSeed(attemptKey: string): void {
  const item = itemBeside(attemptKey);
  if (item.read()) item.write('');
}
