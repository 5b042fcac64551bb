import type { Random } from './svg.ts';

/** One of some choices, each as likely as the next. */
export function pick<Item>(choices: readonly Item[], random: Random): Item {
  const choice = choices[Math.floor(random() * choices.length)];
  if (choice === undefined) throw new RangeError('There is nothing to pick from');
  return choice;
}
