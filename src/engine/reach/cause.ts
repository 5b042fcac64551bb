import type { Check, Condition } from '../conditions.ts';
import type { Obstacle } from './obstacle.ts';

/** Why no answers were found that win a result by its own rule or code. `sayCause` words it. */
export type Cause =
  // Proved from the quiz alone:
  | { type: 'not-a-code' }
  | { type: 'pole-out-of-range'; dimension: string; side: 1 | -1 }
  | { type: 'rule-never-holds'; obstacle: Obstacle; conditions: Condition[] }
  | { type: 'earlier-fallback' | 'rival-always-holds' | 'always-outranked'; rival: string }
  // Seen in a search that failed:
  | { type: 'fallback-never-used' }
  | { type: 'outranked-in-search'; rivals: string[] }
  | { type: 'closest-play-spells'; code: string }
  | { type: 'closest-play-lacks'; failed: Check[] }
  // Another cause, and how far the search went beyond it:
  | { type: 'every-play-tried' | 'no-other-way-found'; cause: Cause };
