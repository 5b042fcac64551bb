// In a code quiz the results follow from the traits: each code that their letters spell has one.
import { deleteItem } from './deleteItem.ts';
import type { Draft } from './Draft.ts';
import { applyEdits } from './edit.ts';
import { findItem, idAt, itemsAt, kindOf, nameAt } from './read.ts';
import { renameItem } from './renameItem.ts';

/** More would mean over 64 results to write. */
export const mostLetteredTraits = 6;

interface Pair {
  id: string;
  letters: string[];
}

const pairsOf = (draft: Draft): Pair[] =>
  itemsAt(draft, ['dimensions']).map((item) => ({
    id: idAt(draft, item),
    letters: ['leftCode', 'rightCode'].map((field) => nameAt(draft, [...item, field])),
  }));

/** Every code of some pairs, with the side that it takes of each. */
function codesOf(pairs: Pair[]): { code: string; sides: Map<string, number> }[] {
  return pairs.reduce(
    (starts, { id, letters }) =>
      starts.flatMap(({ code, sides }) =>
        letters.map((letter, side) => ({
          code: code + letter,
          sides: new Map([...sides, [id, side]]),
        })),
      ),
    [{ code: '', sides: new Map<string, number>() }],
  );
}

/** Two letters that no trait has. */
export function unusedLetters(draft: Draft): string[] {
  const used = pairsOf(draft).flatMap(({ letters }) => letters);
  return [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].filter((letter) => !used.includes(letter)).slice(0, 2);
}

/**
 * Brings the results of a code quiz into step with an edit of its traits. Each keeps its words under
 * its new code. A new trait adds blank results; of two that a deleted trait told apart, the first stays.
 */
export function spellResults(before: Draft, after: Draft): Draft {
  const pairs = pairsOf(after);
  const isSound = pairs.every(({ letters: [left, right] }) => left && right && left !== right);
  const isSmall = Math.max(pairs.length, pairsOf(before).length) <= mostLetteredTraits + 1;
  if (!kindOf(after).isBipolar || !isSound || !isSmall || pairs.length === 0) return after;

  const codes = new Map<string, string>();
  const merged: string[] = [];
  for (const { code, sides } of codesOf(pairsOf(before))) {
    if (!findItem(after, ['results'], code)) continue;
    const next = pairs.map(({ id, letters }) => letters[sides.get(id) ?? 0]).join('');
    if ([...codes.values()].includes(next)) merged.push(code);
    else codes.set(code, next);
  }

  let draft = after;
  const withResult = (id: string, change: typeof deleteItem): void => {
    const item = findItem(draft, ['results'], id);
    if (item) draft = change(draft, item);
  };
  for (const code of merged) withResult(code, deleteItem);
  // By way of a spare name, since one result's new code may be another's old one.
  const renamed = [...codes].filter(([code, next]) => code !== next);
  for (const [code, next] of renamed)
    withResult(code, (d, item) => renameItem(d, item, `~${next}`));
  for (const [, next] of renamed) withResult(`~${next}`, (d, item) => renameItem(d, item, next));

  const count = itemsAt(draft, ['results']).length;
  const missing = codesOf(pairs).filter(({ code }) => !findItem(draft, ['results'], code));
  return applyEdits(
    draft,
    missing.map(({ code }, at) => ({
      place: ['results', count + at],
      set: { id: code, title: '' },
    })),
  );
}
