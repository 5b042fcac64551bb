import type { Check, Condition } from '../conditions.ts';
import type { Range } from '../dimension.ts';
import type { Obstacle } from './obstacle.ts';

/** A number in a profile that lies outside the scores which answers can give. */
export interface StrayTarget {
  dimension: string;
  target: number;
  range: Range;
}

/** Why no answers were found that win a result in its own way. `sayCause` words it. */
export type Cause =
  // Proved from the quiz alone:
  | { type: 'not-a-code' }
  | { type: 'pole-out-of-range'; dimension: string; side: 1 | -1 }
  | { type: 'rule-never-holds'; obstacle: Obstacle; conditions: Condition[] }
  | { type: 'earlier-fallback' | 'rival-always-holds' | 'always-outranked'; rival: string }
  | { type: 'no-votes' }
  | { type: 'too-few-votes'; most: number }
  | { type: 'always-outvoted'; rival: string; canTie: boolean }
  | { type: 'same-profile'; rival: string }
  | { type: 'always-further'; rival: string; strays: StrayTarget[] }
  // Seen in a search that failed:
  | { type: 'fallback-never-used' }
  | { type: 'outranked-in-search'; rivals: string[] }
  | { type: 'closest-play-spells'; code: string }
  | { type: 'closest-play-lacks'; failed: Check[] }
  | { type: 'closest-play-outvoted'; rival: string; by: number }
  | { type: 'closest-play-nearer'; rival: string; strays: StrayTarget[] }
  // Another cause, and how far the search went beyond it:
  | { type: 'every-play-tried' | 'no-other-way-found'; cause: Cause };
