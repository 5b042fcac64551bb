import { worstMiss } from '../targetShares.ts';
import type { Crowd } from './crowd.ts';
import type { Effect, Estimate } from './ShareEstimator.ts';

/** The standard error, in points, of the least certain of some shares in one play. */
function noiseOf(targets: readonly (number | null)[]): number {
  return Math.sqrt(
    targets.reduce<number>((most, t) => Math.max(most, (t ?? 0) * (100 - (t ?? 0))), 0),
  );
}

/** Penalises a share near 0 steeply, since no step has a measurable effect on a result with none. */
function unreachedPenalty(share: number, target: number): number {
  const part = Math.max(0, share) / target;
  return part < 0.3 ? 0.4 * target * target * Math.log(0.302 / (part + 0.002)) : 0;
}

/** Enough plays for chance to move a share by only a small part of the tolerance. */
export function playsFor(targets: readonly (number | null)[], tolerance: number): number {
  const plays = ((12 * noiseOf(targets)) / tolerance) ** 2;
  return Math.min(2_000_000, Math.max(60_000, Math.ceil(plays / 10_000) * 10_000));
}

/** By how many points chance alone can part a share in one half of a crowd from that in the other. */
export function splitMargin(
  targets: readonly (number | null)[],
  { tuning, heldOut }: Crowd,
): number {
  return 2.5 * noiseOf(targets) * Math.sqrt(1 / tuning.count + 1 / heldOut.count);
}

/** The tolerance unless the author names one: 1 point, or what a crowd's size allows, to a half. */
export function usualTolerance(targets: readonly (number | null)[], crowd?: Crowd): number {
  return Math.max(1, crowd ? Math.round(2 * splitMargin(targets, crowd)) / 2 : 0);
}

/** Half the width of the 95% interval of the least certain share among some people, in points. */
export function samplingError(targets: readonly (number | null)[], people: number): number {
  return (1.96 * noiseOf(targets)) / Math.sqrt(people);
}

/** The tuner's loss function. It aims inside the tolerance, so that a fresh sample will pass too. */
export class Objective {
  /** The size of the largest samples that it tunes on. */
  readonly plays: number;
  private readonly targets: readonly (number | null)[];
  private readonly aim: number;
  private readonly tolerance: number;

  /** Without any target, only the share of plays that end by a rule counts. */
  constructor(
    targets: readonly (number | null)[],
    tolerance: number,
    judgedOn: number,
    crowd?: Crowd,
  ) {
    this.targets = targets;
    this.tolerance = tolerance;
    this.plays = crowd?.tuning.count ?? playsFor(targets, tolerance);
    const noise = noiseOf(targets) * Math.sqrt(1 / this.plays + 1 / judgedOn);
    // A crowd cannot be drawn afresh, so the aim is as close as its own sampling error makes useful.
    const closest = crowd ? Math.max(samplingError(targets, this.plays) / 3, 0.1) : Infinity;
    this.aim = Math.max(Math.min(tolerance / 2, closest), tolerance - 2.5 * noise);
  }

  /** The furthest that a share lies from its target. */
  private miss({ shares }: Estimate): number {
    return worstMiss(shares, this.targets);
  }

  /** Whether there is nothing left to do. */
  isMet(estimate: Estimate): boolean {
    return this.miss(estimate) <= this.aim && estimate.ruleGain >= this.ruleMargin(estimate);
  }

  /** Whether the values also pass, with a margin, on a sample that they were not fitted to. */
  isConfirmed(estimate: Estimate): boolean {
    return this.miss(estimate) <= (this.aim + this.tolerance) / 2 && estimate.ruleGain >= 0;
  }

  /** How far an estimate is from the objective, or would be after one more step. */
  loss(estimate: Estimate, effect?: Effect): number {
    const { targets, aim } = this;
    let loss = 0;
    for (let result = 0; result < targets.length; result++) {
      const share = (estimate.shares[result] ?? 0) + (effect?.shares[result] ?? 0);
      // A share that is close enough adds no loss, so no change is spent on it.
      const target = targets[result] ?? share;
      const excess = Math.abs(share - target) - 0.6 * aim;
      if (excess > 0) loss += excess * excess + unreachedPenalty(share, target);
    }
    const short = 1.5 * this.ruleMargin(estimate) - estimate.ruleGain - (effect?.ruleGain ?? 0);
    return short > 0 ? loss + short * (4 * short + aim + Math.sqrt(loss)) : loss;
  }

  /** The loss in a unit that suits any tolerance, so that it can be weighed against touchiness. */
  relativeLoss(estimate: Estimate, effect?: Effect): number {
    return this.loss(estimate, effect) / this.aim ** 2;
  }

  /** How far the plays that rules gain must exceed those that they lose, to rule out chance. */
  private ruleMargin({ ruleLost }: Estimate): number {
    return 2.5 * Math.sqrt((200 * ruleLost) / this.plays);
  }
}
