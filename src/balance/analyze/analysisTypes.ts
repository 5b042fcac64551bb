import type { Via } from '../../engine/outcome.ts';
import type { Answers } from '../../engine/question.ts';
import type { Range, Scores } from '../../engine/dimension.ts';
import type { Rules } from '../../engine/rules.ts';
import type { Reach } from '../reach/findWitnesses.ts';
import type { PoleReport } from './steadyPlayerShares.ts';
import type { ScoreDistribution } from './scoreDistributions.ts';

/** Answers that reach a result, with what the real engine made of them. */
export interface Witness {
  answers: Answers;
  via: Via;
  scores: Scores;
}

/** One result. Shares are percentages of all random plays, unless they say otherwise. */
export interface ResultReport<Reason = string> {
  id: string;
  title: string;
  share: number;
  /** The 95% confidence interval of `share`. */
  interval: Range;
  target: number | null;
  /** The parts of `share`. */
  via: Record<Via, number>;
  /** Its share among players with steady leanings of all kinds. */
  steadyShare: number;
  /** Its share among the players who lean its own way, if it has one. */
  ownShare: number | null;
  /** The percent of its own wins that a tie decided, if it had any in the sample of `ties`. */
  wonOnTie: number | null;
  reach: Reach['status'];
  witness: Witness | null;
  /** Why there is no witness, or none that wins by its own rule. */
  reason: Reason | null;
}

/** One question. */
export interface QuestionReport {
  id: string;
  prompt: string;
  /** The percent of plays that ask it. */
  asked: number;
  /** The percent of all plays in which another answer to it changes the result. */
  influence: number;
}

/** All that `analyze` finds. Once `sayReasons` has worded each cause, it is what `--json` prints. */
export interface Analysis<Reason = string> {
  matching: Rules['matching'];
  seed: string;
  samples: number;
  via: Record<Via, number>;
  /** The furthest that a share lies from its target, in points. */
  worstMiss: number;
  results: ResultReport<Reason>[];
  /** The percent of `samples` random plays whose result a tie decided, in a quiz that has results. */
  ties: { samples: number; share: number } | null;
  sensitivity: {
    samples: number;
    /** The percent of single changed answers that change the result. */
    oneAnswer: number;
    /** The percent of plays in which one of the changes tried did. */
    anyAnswer: number;
  };
  questions: QuestionReport[];
  dimensions: ScoreDistribution[];
  steadiness: number;
  leanings: PoleReport[];
}
