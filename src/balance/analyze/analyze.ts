import { evaluate, vias, type Via } from '../../engine/match.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import { seededRandom } from '../../engine/random.ts';
import type { Plan } from '../fast/Board.ts';
import { endingOf } from '../fast/ending.ts';
import { randomPlayer, sample, winsOf } from '../fast/players.ts';
import { Simulator } from '../fast/Simulator.ts';
import { swayOf } from '../fast/sway.ts';
import { findReach } from '../reach/findReach.ts';
import { sum } from '../sum.ts';
import { targetsOf, worstMiss } from '../targets.ts';
import type { Analysis, ResultReport, Witness } from './analysis.ts';
import { intervalOf, percent } from './interval.ts';
import { steadiness, studyLeaners } from './leaners.ts';
import { spreadsOf } from './spreads.ts';

/** Keeps each side study of a very large quiz to seconds. */
const mostWork = 400_000_000;

function confirm({ rules, board }: Simulator, id: string, plan: Plan): Witness {
  const answers = board.answersOf(plan);
  const { result, via, scores } = evaluate(rules, answers);
  if (result !== id || !via) throw new Error(`The simulator and the engine disagree about ${id}.`);
  return { answers, via, scores };
}

/** Measures a quiz's reach and balance. The same seed gives the same analysis. */
export function analyze(
  quiz: Rules<ResultRule & { title?: string }>,
  { samples, seed }: { samples: number; seed: string },
): Analysis {
  const isForm = quiz.matching === 'none';
  const rules = isForm ? { ...quiz, results: [] } : quiz;
  const simulator = new Simulator(rules);
  const randomFor = (purpose: string) => seededRandom(`${seed}/${purpose}`);
  const affordable = (most: number, playsEach = 1): number =>
    Math.min(samples, most, Math.max(20, Math.floor(mostWork / simulator.cost / playsEach)));

  const played = sample(simulator, randomPlayer(simulator, randomFor('shares')), samples);
  const viaOf = (indices: number[]) =>
    Object.fromEntries(
      vias.map((via) => {
        const counts = indices.map((index) => played.counts[endingOf(index, via)] ?? 0);
        return [via, percent(sum(counts), samples)];
      }),
    ) as Record<Via, number>;
  const reaches = findReach(simulator, played.examples, seed);
  const leaners = isForm ? undefined : studyLeaners(simulator, affordable(100_000, 4), seed);
  const targets = targetsOf(rules);

  const results = rules.results.map(({ id, title = id }, index): ResultReport => {
    const { status = 'not-found', plan, reason } = reaches[index] ?? {};
    const wins = winsOf(played, index);
    return {
      id,
      title,
      share: percent(wins, samples),
      interval: status === 'impossible' ? [0, 0] : intervalOf(wins, samples),
      target: targets[index] ?? null,
      via: viaOf([index]),
      steadyShare: leaners?.mixed[index] ?? 0,
      ownShare: leaners?.own[index] ?? null,
      reach: status,
      witness: plan ? confirm(simulator, id, plan) : null,
      reason: reason ?? null,
    };
  });

  const swayed = affordable(20_000, rules.questions.length + 1);
  const { asked, changed, fragile } = swayOf(simulator, swayed, randomFor('sway'));
  const shares = results.map(({ share }) => share);
  return {
    matching: rules.matching,
    seed,
    samples,
    via: viaOf([...results.keys()]),
    worstMiss: percent(worstMiss(shares, targets), 100),
    results,
    sensitivity: {
      samples: swayed,
      oneAnswer: percent(sum(changed), sum(asked)),
      anyAnswer: percent(fragile, swayed),
    },
    questions: rules.questions.map(({ id, prompt }, turn) => ({
      id,
      prompt,
      asked: percent(asked[turn] ?? 0, swayed),
      influence: percent(changed[turn] ?? 0, swayed),
    })),
    dimensions: spreadsOf(simulator, affordable(20_000), randomFor('spreads')),
    steadiness,
    leanings: leaners?.poles ?? [],
  };
}
