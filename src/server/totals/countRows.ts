import type { Counts } from '../../engine/totals.ts';
import type { Query } from '../database/Database.ts';
import type { Form } from '../quizzes/form.ts';

/** How many responses have something in common. */
export interface CountRow {
  kind: 'draft' | 'complete' | 'score';
  /** By kind: the last question answered, the result, or the dimension. Empty if there is none. */
  item: string;
  /** 0 unless the kind is `score`. */
  score: number;
  count: number;
}

/** The counts of a version, with scores in rising order. */
export function readCountRows(
  query: Query,
  { name, version }: Pick<Form, 'name' | 'version'>,
): Promise<CountRow[]> {
  return query(
    `select kind, item, score, count from oathglass_counts
     where config_name = $1 and config_version = $2 order by kind, item, score`,
    [name, version],
  );
}

/** The counts of the finished responses among some rows. */
export function finishedCounts(rows: readonly CountRow[]): Counts {
  const results = new Map<string, number>();
  const scores = new Map<string, Map<number, number>>();
  let players = 0;
  for (const { kind, item, score, count } of rows) {
    if (kind === 'score') scores.set(item, (scores.get(item) ?? new Map()).set(score, count));
    if (kind !== 'complete') continue;
    players += count;
    if (item !== '') results.set(item, count);
  }
  return { players, results, scores };
}

/** The fewest finished responses that must have come, gone or changed between two counts. */
export function responsesBetween(before: readonly CountRow[], after: readonly CountRow[]): number {
  // Each finished response is counted once among the results, and once in each dimension.
  const histograms = new Map<string, Map<string | number, number>>();
  for (const [rows, sign] of [
    [before, -1],
    [after, 1],
  ] as const) {
    for (const { kind, item, score, count } of rows) {
      if (kind === 'draft') continue;
      const [name, bar] = kind === 'score' ? [item, score] : ['', item];
      const bars = histograms.get(name) ?? new Map<string | number, number>();
      histograms.set(name, bars.set(bar, (bars.get(bar) ?? 0) + sign * count));
    }
  }
  let most = 0;
  for (const bars of histograms.values()) {
    let [came, went] = [0, 0];
    for (const change of bars.values()) {
      if (change > 0) came += change;
      else went -= change;
    }
    most = Math.max(most, came, went);
  }
  return most;
}
