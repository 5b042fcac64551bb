import { obstacleTo } from '../../engine/reach/obstacle.ts';
import type { Ranges } from '../../engine/reach/ranges.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import { sayObstacle } from '../../words/sayObstacle.ts';
import { checkIgnoredFields } from '../checks/checkIgnoredFields.ts';
import { quoted } from '../diagnostic.ts';
import type { Entry } from '../files/readList.ts';
import type { MatchingChecks } from './matchingChecks.ts';

function checkRuleCanHold(
  { value: result, file, path }: Entry<ResultRule>,
  rules: Rules,
  ranges: Ranges,
): void {
  const obstacle = obstacleTo(result.conditions, rules.dimensions, ranges);
  if (!obstacle) return;
  const cause = sayObstacle(obstacle, result.conditions, rules.dimensions);
  const fix =
    obstacle.conditions.length > 1
      ? 'loosen or remove one of them'
      : 'loosen it, or change the weights';
  const at = [...path, 'conditions', obstacle.conditions.at(-1) ?? 0];
  file.report('warning', at, `the rule of ${quoted(result.id)} can never hold: ${cause}`, fix);
}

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

/** Warns of a rule that can never hold, and of results hidden behind one that always does. */
export const rulesChecks: MatchingChecks = {
  checkReachable: checkRuleCanHold,
  checkUnused(rules, results) {
    checkCatchAll(rules, results);
    checkIgnoredFields(rules, results);
  },
};
