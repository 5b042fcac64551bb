import { sidesOf } from '../../engine/code.ts';
import type { Dimension } from '../../engine/dimension.ts';
import type { ResultRule } from '../../engine/rules.ts';
import { checkIgnoredFields } from '../checks/checkIgnoredFields.ts';
import { quoted } from '../diagnostic.ts';
import type { JsonFile } from '../files/JsonFile.ts';
import type { List } from '../files/readList.ts';
import { limits } from '../limits.ts';
import { suggest } from '../suggest.ts';
import type { MatchingChecks } from './matchingChecks.ts';

/** In a code quiz, every dimension has two letters and every code that they spell has a result. */
function checkCodes(
  dimensions: List<Dimension>,
  results: List<ResultRule>,
  resultsFile: JsonFile,
): void {
  const unlettered = dimensions.entries.filter(
    ({ value: { leftCode, rightCode } }) => !leftCode || !rightCode || leftCode === rightCode,
  );
  for (const { value, file, path } of unlettered) {
    const message = `a code quiz needs two different letters for ${quoted(value.id)}`;
    file.report('error', path, message, 'give it a `leftCode` and a `rightCode`');
  }
  if (unlettered.length > 0 || !dimensions.isWhole || !results.ids) return;

  const lettered = dimensions.entries.map(({ value }) => value);
  if (2 ** lettered.length > limits.results) {
    const message = `${lettered.length} dimensions spell more than ${limits.results} codes`;
    resultsFile.report('error', [], message, 'use fewer dimensions');
    return;
  }
  const codes = lettered.reduce(
    (starts, { leftCode, rightCode }) =>
      starts.flatMap((start) => [start + leftCode, start + rightCode]),
    [''],
  );
  const twice = codes.find((code, index) => codes.indexOf(code) < index);
  if (twice !== undefined) {
    const message = `two different sets of answers both spell ${quoted(twice)}`;
    const [first] = dimensions.entries;
    first?.file.report(
      'error',
      first.path,
      message,
      'give the two codes of each dimension the same length',
    );
  }
  const given = new Set(results.ids);
  for (const code of codes.filter((each) => !given.has(each))) {
    resultsFile.report(
      'error',
      [],
      `no result has the code ${quoted(code)}`,
      'add one with that id',
    );
  }
  for (const { value, file, path } of results.entries) {
    if (sidesOf(lettered, value.id)) continue;
    file.report(
      'warning',
      [...path, 'id'],
      `no answers spell ${quoted(value.id)}`,
      suggest(value.id, codes),
    );
  }
}

/** Checks the letters of the dimensions against the ids of the results. */
export const codeChecks: MatchingChecks = {
  checkLists: checkCodes,
  checkUnused: checkIgnoredFields,
};
