import type { Dimension } from '../../engine/dimension.ts';
import { votesObstacle } from '../../engine/reach/votesObstacle.ts';
import { sayCause } from '../../words/sayCause.ts';
import { checkIgnoredFields } from '../checks/checkIgnoredFields.ts';
import { quoted } from '../diagnostic.ts';
import type { MatchingChecks } from './matchingChecks.ts';

/** The dimension that counts a result's votes. */
export function dimensionOfResult({ id, title }: { id: string; title: string }): Dimension {
  return { id, label: title, left: '', right: '' };
}

/** Warns of a result that gets no votes, or never enough. */
export const votesChecks: MatchingChecks = {
  checkReachable({ value, file, path }, rules, ranges) {
    const id = quoted(value.id);
    if (ranges.unclamped(value.id).every((end) => end === 0)) {
      const fix = 'name it as the `result` of an option, or remove it';
      file.report('warning', path, `no answer votes for ${id}`, fix);
      return;
    }
    const cause = votesObstacle(rules, value, ranges);
    if (!cause) return;
    const message = `${id} can never win: ${sayCause(cause, rules.dimensions)}`;
    file.report('warning', path, message, 'give it more votes, or some answers of its own');
  },
  checkUnused: checkIgnoredFields,
};
