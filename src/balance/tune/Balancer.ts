import type { Random } from '../../engine/random.ts';
import type { Census, Draw } from './Census.ts';
import { stepsForward, stepsToSpare, type Trial } from './chooseSteps.ts';
import type { Goal } from './Goal.ts';
import { afterSteps, type Setting, type Step } from './knobs.ts';
import type { Leeway } from './Leeway.ts';
import type { Witnesses } from './Witnesses.ts';

/** What a balancer works with. */
export interface Workshop {
  census: Census;
  leeway: Leeway;
  goal: Goal;
  random: Random;
  witnesses: Witnesses;
  onProgress(trial: Trial): void;
}

/** By knob and direction, the first value found to go too far. */
type Fences = Map<string, number>;

const firstPlays = 12_000;
const mostSteps = 4000;
const longestStride = 48;
/** How many draws in a row may bring no real progress. */
const patience = 5;
const mostDraws = 40;
/** How many changes may turn out to be needed after all, before the rest are left as they are. */
const mostRefusals = 12;

/**
 * Moves shares towards their targets. It works on one draw of plays until that has nothing more to
 * teach, then takes a fresh and larger one, so it cannot go on fitting the chance in any of them.
 */
export class Balancer {
  /** The best setting so far that does not lower the share by rule. It outlives an interruption. */
  best: Setting;
  private bestLoss = Infinity;
  private readonly shop: Workshop;

  constructor(shop: Workshop) {
    this.shop = shop;
    this.best = shop.leeway.original;
  }

  /** Takes a setting that was found elsewhere as the best, unless it lowers the share by rule. */
  async offer(setting: Setting): Promise<void> {
    const tally = await this.shop.census.tally(setting, { name: 'offer', plays: firstPlays });
    if (tally.ruleGain >= 0) this.best = setting;
  }

  /** Works from a setting until the goal is met or progress ends. */
  async run(start: Setting): Promise<void> {
    const { census, goal } = this.shop;
    let setting = start;
    let idle = 0;
    let isPruned = false;
    for (let round = 0; round < mostDraws && idle < patience; round++) {
      const draw = { name: `tune${round}`, plays: Math.min(goal.plays, firstPlays * 3 ** round) };
      const isFullSize = draw.plays === goal.plays;
      const held = await census.tally(this.best, draw);
      if (isPruned && goal.isConfirmed(held)) return;
      const hasStart = this.bestLoss < Infinity || start === this.best;
      const toBeat = hasStart ? goal.loss(held) : Infinity;
      this.bestLoss = toBeat;

      const isBest = setting === this.best;
      const tally = isBest ? held : await census.tally(setting, draw);
      const trial = await this.descend({ setting, tally }, draw);
      if (isFullSize && goal.isMet(trial.tally) && this.keepsReach(trial)) {
        // A second pruning would only fit the chance in this draw as the first did in the last.
        if (isPruned) this.best = trial.setting;
        else await this.prune(trial, draw);
        [setting, isPruned] = [this.best, true];
        continue;
      }
      if (isFullSize) idle = this.bestLoss < 0.85 * toBeat ? 0 : idle + 1;
      setting = idle > 0 ? this.shake(this.bestLoss < Infinity ? this.best : start) : trial.setting;
    }
  }

  private async descend(start: Trial, draw: Draw): Promise<Trial> {
    const { census, leeway, goal } = this.shop;
    let trial = start;
    let stride = 8;
    const fences: Fences = new Map();
    const isSafe = (step: Step): boolean => this.sparesRule(trial.setting, step, fences);
    if (this.keepsReach(trial)) this.note(trial);
    while (!goal.isMet(trial.tally)) {
      const loss = goal.loss(trial.tally);
      const candidates = this.someOf(leeway.stepsFrom(trial.setting), mostSteps);
      let effects = await census.survey(trial.setting, candidates, draw);
      let next: [Trial, number] | undefined;
      for (let attempt = 0; attempt < 4 && !next; attempt++) {
        const steps = stepsForward(leeway, goal, trial, effects, stride, isSafe);
        next = await this.take(trial, steps, draw, ({ tally }) => goal.loss(tally) < loss);
        effects = effects.filter(({ step }) => step !== steps[0]);
      }
      if (!next) break;
      [trial, stride] = [next[0], Math.min(longestStride, Math.max(4, 2 * next[1]))];
      this.note(trial);
      if (goal.loss(trial.tally) > 0.985 * loss) break;
    }
    return trial;
  }

  /** Undoes every change that the goal can do without. */
  private async prune(start: Trial, draw: Draw): Promise<void> {
    const { census, leeway, goal } = this.shop;
    let trial = start;
    this.best = trial.setting;
    // One survey will do: it only suggests, and `take` checks each suggestion.
    let effects = await census.survey(trial.setting, leeway.stepsBack(trial.setting), draw);
    for (let refusals = 0; refusals < mostRefusals;) {
      const steps = stepsToSpare(leeway, goal, trial, effects);
      if (steps.length === 0) return;
      const next = await this.take(trial, steps, draw, ({ tally }) => goal.isMet(tally));
      const settled = steps.slice(0, next?.[1] ?? 1);
      effects = effects.filter(({ step }) => !settled.includes(step));
      if (next) [trial] = next;
      else refusals++;
      this.best = trial.setting;
      this.shop.onProgress(trial);
    }
  }

  /** Tries some steps for real, then the first half of them, and so on. Says how many held up. */
  private async take(
    { setting: from }: Trial,
    steps: Step[],
    draw: Draw,
    isGood: (trial: Trial) => boolean,
  ): Promise<[Trial, number] | undefined> {
    for (let count = steps.length; count > 0; count >>= 1) {
      const setting = afterSteps(from, steps.slice(0, count));
      const trial = { setting, tally: await this.shop.census.tally(setting, draw) };
      if (isGood(trial) && this.keepsReach(trial)) return [trial, count];
    }
    return undefined;
  }

  private keepsReach({ setting, tally }: Trial): boolean {
    return this.shop.witnesses.survive(setting, { tally });
  }

  /** Whether a step leaves its result's rule able to hold. If not, no longer step is tried either. */
  private sparesRule(setting: Setting, step: Step, fences: Fences): boolean {
    const knob = this.shop.leeway.knobs[step.knob];
    if (knob?.kind !== 'threshold') return true;
    const side = Math.sign(step.value - (setting[step.knob] ?? 0));
    const key = `${step.knob}/${side}`;
    if (side * step.value >= (fences.get(key) ?? Infinity)) return false;
    if (this.shop.witnesses.survive(afterSteps(setting, [step]), { only: knob.result }))
      return true;
    fences.set(key, side * step.value);
    return false;
  }

  private note(trial: Trial): void {
    const loss = this.shop.goal.loss(trial.tally);
    if (trial.tally.ruleGain < 0 || loss > this.bestLoss) return;
    [this.best, this.bestLoss] = [trial.setting, loss];
    this.shop.onProgress(trial);
  }

  /** Leaves a dead end by undoing a few changes and making a few at random. */
  private shake(start: Setting): Setting {
    const { leeway } = this.shop;
    const back = leeway.stepsBack(start);
    const steps = [
      ...this.someOf(back, Math.ceil(back.length / 8)),
      ...this.someOf(leeway.stepsFrom(start), 2),
    ];
    return steps.reduce(
      (setting, step) => (leeway.allows(setting, step) ? afterSteps(setting, [step]) : setting),
      start,
    );
  }

  private someOf(steps: Step[], count: number): Step[] {
    if (steps.length <= count) return steps;
    return steps.filter(() => this.shop.random() * steps.length < count);
  }
}
