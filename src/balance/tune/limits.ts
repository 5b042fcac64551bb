/** What the author lets the tuner touch. */
export interface Limits {
  /** The most that a weight may move. */
  maxChange: number;
  /** Whether the numbers of results may move: the thresholds of conditions, or profiles. */
  thresholds: boolean;
  /** The most that a profile's number may move, in percent of its dimension's range. */
  maxProfileChange?: number;
  /** The most that a threshold may move, in percent of the range of what it tests. */
  maxThresholdChange?: number;
  /** The smallest change. Without it, numbers stay as round as the quiz's weights are. */
  step?: number;
}

/** How far a weight may move unless the author says otherwise. */
export const usualWeightChange = 3;

/** How far a profile may move unless the author says otherwise. */
export const usualProfileChange = 10;

/**
 * How far a threshold may move unless the author says otherwise. A spread says nothing of any one
 * dimension, and clamps push it to the top of its range, far from where authors expect it.
 */
export const usualThresholdChange = { most: 25, spread: 75 };

/** How long a search may take unless the author says otherwise, in milliseconds. */
export const usualTimeout = 120_000;

/** The seed unless the author names one. The same seed gives the same changes. */
export const usualSeed = '1';
