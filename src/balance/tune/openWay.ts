import { withoutNoise } from '../../engine/precision.ts';
import type { Rules } from '../../engine/rules.ts';
import type { Random } from '../../engine/random.ts';
import type { Plan } from '../fast/Board.ts';
import { resultOf, type Ending } from '../fast/ending.ts';
import { Simulator } from '../fast/Simulator.ts';
import { distanceTo } from '../reach/distance.ts';
import { searchBudget } from '../reach/findReach.ts';
import { search } from '../reach/search.ts';
import type { Census } from './Census.ts';
import { afterSteps, withSetting, type Setting, type Step } from './knobs.ts';
import type { Leeway } from './Leeway.ts';

const mostSteps = 300;

/** Long steps overshoot, so each changed number goes back as far as it can, found by halving. */
function eased(
  start: Setting,
  end: Setting,
  leeway: Leeway,
  holds: (setting: Setting) => boolean,
): Setting {
  return start.reduce((setting, from, knob) => {
    const distance = (setting[knob] ?? from) - from;
    let [tooFew, enough] = [-1, Math.round(Math.abs(distance) / leeway.grain)];
    while (enough - tooFew > 1) {
      const grains = Math.floor((tooFew + enough) / 2);
      const step = {
        knob,
        value: withoutNoise(from + Math.sign(distance) * grains * leeway.grain),
      };
      const next = afterSteps(setting, [step]);
      if (leeway.allows(setting, step) && holds(next)) [setting, enough] = [next, grains];
      else tooFew = grains;
    }
    return setting;
  }, end);
}

/**
 * Changes numbers until some answers give a result that none did: it finds the closest play, takes
 * the step that helps that play most for its price, and searches again from there.
 */
export async function openWay(
  rules: Rules,
  wanted: number,
  start: Setting,
  { leeway, census, random }: { leeway: Leeway; census: Census; random: Random },
): Promise<{ setting: Setting; witness: Plan; ending: Ending } | undefined> {
  const simulate = (setting: Setting): Simulator => new Simulator(withSetting(rules, setting));
  const distanceOf = (simulator: Simulator, plan: Plan): number => {
    const ending = simulator.play(plan);
    const result = simulator.rules.results[wanted];
    if (!result || resultOf(ending) === wanted) return 0;
    return distanceTo(simulator.rules, result, simulator.namedScores(), ending);
  };

  let setting = start;
  let plan: Plan | undefined;
  for (let taken = 0; taken < mostSteps; taken++) {
    const simulator = simulate(setting);
    const result = simulator.rules.results[wanted];
    if (!result) break;
    const budget = searchBudget(simulator, 1) / (plan ? 10 : 1);
    const { witness, closest } = search(simulator, result, budget, random, plan);
    if (witness) {
      const ending = simulator.play(witness);
      const holds = (each: Setting): boolean => simulate(each).play(witness) === ending;
      return { setting: eased(start, setting, leeway, holds), witness, ending };
    }
    plan = closest;

    const distance = distanceOf(simulator, plan);
    const winner = resultOf(simulator.play(plan));
    const { picks, moves } = simulator.board;
    const touchesPlay = (step: Step): boolean => {
      const knob = leeway.knobs[step.knob];
      if (knob?.kind !== 'weight') return knob?.result === wanted || knob?.result === winner;
      const answer = moves[picks[knob.question] ?? -1]?.answer;
      return answer !== undefined && [answer].flat().some((each) => (knob.option ?? each) === each);
    };
    let best: Step | undefined;
    let bestRating = 0;
    for (const step of leeway.stepsFrom(setting).filter(touchesPlay)) {
      await census.pause();
      const gain = distance - distanceOf(simulate(afterSteps(setting, [step])), plan);
      const rating = gain / leeway.priceOf(setting, step);
      if (rating > bestRating) [best, bestRating] = [step, rating];
    }
    if (!best) break;
    setting = afterSteps(setting, [best]);
  }
  return undefined;
}
