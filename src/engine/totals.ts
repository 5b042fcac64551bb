/** Totals are made, and shown, only once this many people have finished. */
export const fewestPlayers = 100;

/** No figure in totals, and no difference of two, stands for fewer people than this. */
export const smallestGroup = 5;

/** A dimension's players are told apart in at most this many groups. */
const mostGroups = 50;

/** A point of a distribution: a score, and how many players scored less. */
export type Cut = [score: number, below: number];

/** How real players came out, in figures too coarse to give away any one of them. */
export interface Totals {
  format: 1;
  /** How many people finished. */
  players: number;
  /** How many got each result. One that is left out went to fewer than `smallestGroup`. */
  results: Record<string, number>;
  /** A commoner result that is left out too, since subtraction would give away the rare ones. */
  withheld?: string;
  /** The cuts of each dimension, from low to high. */
  dimensions: Record<string, Cut[]>;
}

/** Exact counts of finished responses. */
export interface Counts {
  players: number;
  /** How many got each result, by its id. */
  results: ReadonlyMap<string, number>;
  /** For each dimension by its id, how many got each score. */
  scores: ReadonlyMap<string, ReadonlyMap<number, number>>;
}

/** The number with the fewest decimals that is above `low` and not above `high`. */
function roundestBetween(low: number, high: number): number {
  for (let scale = 1; scale <= 1e6; scale *= 10) {
    const round = Math.floor(high * scale) / scale;
    if (round > low && round <= high) return round;
  }
  return high;
}

function cutsOf(counts: ReadonlyMap<number, number>, players: number): Cut[] {
  const least = Math.max(smallestGroup, Math.ceil(players / mostGroups));
  const cuts: Cut[] = [];
  let [below, previous] = [0, -Infinity];
  for (const [score, count] of [...counts].sort(([a], [b]) => a - b)) {
    const group = below - (cuts.at(-1)?.[1] ?? 0);
    if (group >= least && players - below >= least) {
      cuts.push([roundestBetween(previous, score), below]);
    }
    below += count;
    previous = score;
  }
  return cuts;
}

/** Makes totals that are fit to publish, or nothing if too few people have finished. */
export function totalsFromCounts({ players, results, scores }: Counts): Totals | undefined {
  if (players < fewestPlayers) return undefined;
  const common = [...results]
    .filter(([, count]) => count >= smallestGroup)
    .sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1));
  const rest = common.reduce((left, [, count]) => left - count, players);
  const withheld = rest > 0 && rest < smallestGroup ? common.pop()?.[0] : undefined;
  return {
    format: 1,
    players,
    results: Object.fromEntries(common),
    ...(withheld !== undefined && { withheld }),
    dimensions: Object.fromEntries([...scores].map(([id, each]) => [id, cutsOf(each, players)])),
  };
}
