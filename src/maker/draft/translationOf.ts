import type { Draft } from './Draft.ts';
import type { Place, Step } from './Place.ts';
import { idAt, nameAt } from './read.ts';

/** Lists whose items a language gives as one text each, and not as an object of fields. */
const listsOfLines: Step[] = ['options', 'variants', 'scale', 'epilogue', 'allies', 'rivals'];

function keyOfItem(draft: Draft, item: Place): string {
  const list = item.at(-2);
  if (list === 'scale') return String(Number(item.at(-1)) + 1);
  if (list === 'allies' || list === 'rivals') return nameAt(draft, [...item, 'result']);
  return idAt(draft, item);
}

/** Where a language's file keeps the words of a text or an item. It goes by ids, not by order. */
export function translationOf(draft: Draft, place: Place): Step[] {
  const [file, ...steps] = place;
  const keys = steps.map((step, at) =>
    typeof step === 'number' && steps[at - 1] !== 'traits'
      ? keyOfItem(draft, [file, ...steps.slice(0, at + 1)])
      : step,
  );
  if (typeof steps.at(-2) === 'number' && listsOfLines.includes(steps.at(-3) ?? '')) {
    if (keys.pop() === 'reply') keys[keys.length - 2] = 'replies';
  }
  // A review's sections stand directly under their audience.
  if (keys[0] === 'review') keys.splice(2, 1);
  const isAtTop = file === 'ui' || (file === 'quiz' && listsOfLines.includes(keys[0] ?? ''));
  return isAtTop ? keys : [file, ...keys];
}
