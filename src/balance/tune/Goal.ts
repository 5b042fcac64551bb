import { worstMiss } from '../targets.ts';
import type { Effect, Tally } from './Census.ts';

/** The standard error, in points, of the least certain of some shares in one play. */
function noiseOf(targets: readonly (number | null)[]): number {
  return Math.sqrt(
    targets.reduce<number>((most, t) => Math.max(most, (t ?? 0) * (100 - (t ?? 0))), 0),
  );
}

/** No step shows any effect on a result that no play reaches, so the way to 0 is made steep. */
function starvation(share: number, target: number): number {
  const part = Math.max(0, share) / target;
  return part < 0.3 ? 0.4 * target * target * Math.log(0.302 / (part + 0.002)) : 0;
}

/** Enough plays for chance to move a share by only a small part of the tolerance. */
export function playsFor(targets: readonly (number | null)[], tolerance: number): number {
  const plays = ((12 * noiseOf(targets)) / tolerance) ** 2;
  return Math.min(2_000_000, Math.max(60_000, Math.ceil(plays / 10_000) * 10_000));
}

/** What the tuner works towards: somewhat more than was asked, so that fresh plays will agree. */
export class Goal {
  /** The size of the largest draws that it tunes on. */
  readonly plays: number;
  private readonly targets: readonly (number | null)[];
  private readonly aim: number;
  private readonly tolerance: number;

  /** Without any target, only the share of plays that end by a rule counts. */
  constructor(targets: readonly (number | null)[], tolerance: number, judgedOn: number) {
    this.targets = targets;
    this.tolerance = tolerance;
    this.plays = playsFor(targets, tolerance);
    const noise = noiseOf(targets) * Math.sqrt(1 / this.plays + 1 / judgedOn);
    this.aim = Math.max(tolerance / 2, tolerance - 2.5 * noise);
  }

  /** The furthest that a share lies from its target. */
  private miss({ shares }: Tally): number {
    return worstMiss(shares, this.targets);
  }

  /** Whether there is nothing left to do. */
  isMet(tally: Tally): boolean {
    return this.miss(tally) <= this.aim && tally.ruleGain >= this.ruleMargin(tally);
  }

  /** Whether plays that a setting was not fitted to bear it out, with some room still to spare. */
  isConfirmed(tally: Tally): boolean {
    return this.miss(tally) <= (this.aim + this.tolerance) / 2 && tally.ruleGain >= 0;
  }

  /** How far a tally is from the goal, or would be after one more step. */
  loss(tally: Tally, effect?: Effect): number {
    const { targets, aim } = this;
    let loss = 0;
    for (let result = 0; result < targets.length; result++) {
      const share = (tally.shares[result] ?? 0) + (effect?.shares[result] ?? 0);
      // Shares that are close enough pull on nothing, so no change is spent on them.
      const target = targets[result] ?? share;
      const excess = Math.abs(share - target) - 0.6 * aim;
      if (excess > 0) loss += excess * excess + starvation(share, target);
    }
    const short = 1.5 * this.ruleMargin(tally) - tally.ruleGain - (effect?.ruleGain ?? 0);
    return short > 0 ? loss + short * (4 * short + aim + Math.sqrt(loss)) : loss;
  }

  /** Plays that leave the rules must be outweighed by more than chance. */
  private ruleMargin({ ruleLost }: Tally): number {
    return 2.5 * Math.sqrt((200 * ruleLost) / this.plays);
  }
}
