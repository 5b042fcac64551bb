import type { ResultRule, Rules } from '../../engine/rules.ts';
import { quoted } from '../diagnostic.ts';
import type { Entry } from '../files/readList.ts';

/** Warns of conditions in a quiz whose kind of matching does not read them. */
export function checkIgnoredConditions(rules: Rules, results: Entry<ResultRule>[]): void {
  for (const { value, file, path } of results) {
    if (value.conditions.length === 0) continue;
    const message = `conditions are ignored when \`matching\` is ${quoted(rules.matching)}`;
    file.report('warning', [...path, 'conditions'], message, 'remove them', 'key');
  }
}
