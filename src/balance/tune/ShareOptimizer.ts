import type { Trial } from './chooseSteps.ts';
import type { ParameterValues } from './parameters.ts';
import { prune } from './prune.ts';
import { riseMeter } from './riseMeter.ts';
import { firstPlays, Search, type SearchContext } from './Search.ts';
import type { Estimate } from './ShareEstimator.ts';
import { steady } from './steady.ts';

/** How many samples in a row may bring no real progress. */
const patience = 5;
const mostSamples = 40;
/** Samples of fewer plays than this, as of a small crowd, are so quick that more of them are tried. */
const quickPlays = 20_000;
const mostTries = 3;

/**
 * Moves shares towards their targets. When no step improves the result on one sample of plays, it
 * takes a fresh and larger sample, so that it does not overfit any of them.
 */
export class ShareOptimizer {
  /** The best values so far that do not lower the share by rule. An interruption keeps them. */
  best: ParameterValues;
  private bestLoss = Infinity;
  private readonly context: SearchContext;
  private readonly search: Search;
  private readonly onProgress: (trial: Trial) => void;

  constructor(context: SearchContext, onProgress: (trial: Trial) => void) {
    this.context = context;
    this.search = new Search(context);
    this.onProgress = onProgress;
    this.best = context.constraints.original;
  }

  /** Takes values that were found elsewhere as the best, unless they lower the share by rule. */
  async offer(values: ParameterValues): Promise<void> {
    const estimate = await this.context.estimator.estimate(values, {
      name: 'offer',
      plays: firstPlays,
    });
    if (estimate.ruleGain >= 0) this.best = values;
  }

  /** Searches from some values until the objective is met or progress ends. */
  async run(start: ParameterValues): Promise<void> {
    const { context, search } = this;
    const { estimator, objective } = context;
    let values = start;
    let idle = 0;
    let isPruned = false;
    const tries = Math.min(mostTries, Math.ceil(quickPlays / objective.plays));
    for (let round = 0; round < tries * mostSamples && idle < tries * patience; round++) {
      const sample = {
        name: `tune${round}`,
        plays: Math.min(objective.plays, firstPlays * 3 ** round),
      };
      const isFullSize = sample.plays === objective.plays;
      const held = await estimator.estimate(this.best, sample);
      if (isPruned && objective.isConfirmed(held)) return;
      const hasStart = this.bestLoss < Infinity || start === this.best;
      const toBeat = hasStart ? objective.loss(held) : Infinity;
      this.bestLoss = toBeat;

      const isBest = values === this.best;
      const estimate = isBest ? held : await estimator.estimate(values, sample);
      if (search.keepsReach({ values, estimate })) this.note({ values, estimate });
      const trial = await search.descend({ values, estimate }, sample, (each) => this.note(each));
      if (isFullSize && objective.isMet(trial.estimate) && search.keepsReach(trial)) {
        this.best = trial.values;
        // Pruning again would only overfit this sample, so it is done once.
        if (!isPruned) {
          const riseOf = riseMeter(context, sample);
          const steadied = await steady(search, trial, sample, riseOf);
          this.best = steadied.values;
          await this.follow(
            prune(search, steadied, sample, riseOf, (each) => objective.isMet(each)),
          );
        }
        [values, isPruned] = [this.best, true];
        continue;
      }
      if (isFullSize) idle = this.bestLoss < 0.85 * toBeat ? 0 : idle + 1;
      values =
        idle > 0 ? search.perturb(this.bestLoss < Infinity ? this.best : start) : trial.values;
    }
    if (isPruned) return;
    // The objective is out of reach, but changes that bring it no nearer can still go.
    const sample = { name: 'last', plays: objective.plays };
    const estimate = await estimator.estimate(this.best, sample);
    const enough = 1.02 * objective.loss(estimate);
    const isEnough = (each: Estimate): boolean =>
      objective.loss(each) <= enough && each.ruleGain >= 0;
    const last = { values: this.best, estimate };
    await this.follow(prune(search, last, sample, riseMeter(context, sample), isEnough));
  }

  /** Takes each trial as the best as it comes, so that an interruption loses none. */
  private async follow(trials: AsyncIterable<Trial>): Promise<void> {
    for await (const trial of trials) {
      this.best = trial.values;
      this.onProgress(trial);
    }
  }

  private note(trial: Trial): void {
    const loss = this.context.objective.loss(trial.estimate);
    if (trial.estimate.ruleGain < 0 || loss > this.bestLoss) return;
    [this.best, this.bestLoss] = [trial.values, loss];
    this.onProgress(trial);
  }
}
