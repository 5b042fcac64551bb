import { matchingOf } from '../../engine/matchings/all.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import { quoted } from '../diagnostic.ts';
import type { Entry } from '../files/readList.ts';

/** Warns of conditions and profiles in a quiz whose kind of matching does not read them. */
export function checkIgnoredFields(rules: Rules, results: Entry<ResultRule>[]): void {
  const when = `when \`matching\` is ${quoted(rules.matching)}`;
  for (const { value, file, path } of results) {
    if (value.conditions.length > 0 && !matchingOf(rules).usesConditions) {
      const message = `conditions are ignored ${when}`;
      file.report('warning', [...path, 'conditions'], message, 'remove them', 'key');
    }
    if (value.profile && rules.matching !== 'profile') {
      const fix = 'put `"matching": "profile"` in quiz.json, or remove it';
      file.report('warning', [...path, 'profile'], `\`profile\` is ignored ${when}`, fix, 'key');
    }
  }
}
