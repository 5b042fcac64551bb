import type { Dimension } from '../../engine/dimension.ts';
import type { Ranges } from '../../engine/reach/ranges.ts';
import type { Rules } from '../../engine/rules.ts';
import type { JsonFile } from '../files/JsonFile.ts';
import type { Entry, List } from '../files/readList.ts';
import type { WrittenResult } from '../schemas/result.ts';

/** The checks that belong to one kind of matching, in the order in which they run. */
export interface MatchingChecks {
  /** Whether the dimensions and results fit together. It runs even if some entries have errors. */
  checkLists?(
    dimensions: List<Dimension>,
    results: List<WrittenResult>,
    resultsFile: JsonFile,
  ): void;
  /** Whether answers can reach one result. It runs if every dimension and question was read. */
  checkReachable?(result: Entry<WrittenResult>, rules: Rules, ranges: Ranges): void;
  /** Warns of what is written but has no effect. It runs if there has been no error. */
  checkUnused(rules: Rules, results: Entry<WrittenResult>[]): void;
}
