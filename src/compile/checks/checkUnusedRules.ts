import type { ResultRule, Rules } from '../../engine/rules.ts';
import { quoted } from '../diagnostic.ts';
import type { Entry } from '../files/readList.ts';

function checkCatchAll({ dimensions }: Rules, results: Entry<ResultRule>[]): void {
  const inTurn = results.toSorted((a, b) => b.value.priority - a.value.priority);
  const place = inTurn.findIndex(({ value }) => !value.isFallback && value.conditions.length === 0);
  const catchAll = inTurn[place];
  if (!catchAll) return;
  const hidden = inTurn.filter(
    ({ value }, index) => index > place || (value.isFallback && value.conditions.length === 0),
  );
  if (!hidden[0]) return;
  const more = hidden.length > 1 ? ` and ${hidden.length - 1} more` : '';
  catchAll.file.report(
    'warning',
    catchAll.path,
    `${quoted(catchAll.value.id)} has no conditions, so it always wins over ${quoted(hidden[0].value.id)}${more}`,
    dimensions.some(({ leftCode }) => leftCode)
      ? 'for a code quiz, put `"matching": "code"` in quiz.json'
      : 'give it `conditions`, or mark it `isFallback`',
  );
}

/** Warns of rules that are never consulted: under another `matching`, or behind a catch-all. */
export function checkUnusedRules(rules: Rules, results: Entry<ResultRule>[]): void {
  if (rules.matching === 'rules') return checkCatchAll(rules, results);
  for (const { value, file, path } of results) {
    if (value.conditions.length === 0) continue;
    const message = `conditions are ignored when \`matching\` is ${quoted(rules.matching)}`;
    file.report('warning', [...path, 'conditions'], message, 'remove them', 'key');
  }
}
