import { matchingOf } from '../../engine/matchings/all.ts';
import { evaluate } from '../../engine/match.ts';
import { vias, type Via } from '../../engine/outcome.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import { seededRandom } from '../../engine/random.ts';
import type { Cause } from '../../engine/reach/cause.ts';
import type { AnswerPlan } from '../simulation/AnswerTable.ts';
import { packOutcome } from '../simulation/packedOutcome.ts';
import { randomPlayer } from '../simulation/simulatedPlayers.ts';
import { sample, winsOf } from '../simulation/sample.ts';
import { Simulator } from '../simulation/Simulator.ts';
import { answerSensitivity } from '../simulation/answerSensitivity.ts';
import { findWitnesses } from '../reach/findWitnesses.ts';
import { sum } from '../sum.ts';
import { targetsOf, worstMiss } from '../targetShares.ts';
import type { Analysis, ResultReport, Witness } from './analysisTypes.ts';
import { confidenceInterval } from './confidenceInterval.ts';
import { percent } from './percent.ts';
import { steadiness, steadyPlayerShares } from './steadyPlayerShares.ts';
import { scoreDistributions } from './scoreDistributions.ts';
import { tieShares } from './tieShares.ts';

/** Limits each lesser measurement to seconds, even on a very large quiz. */
const mostWork = 400_000_000;

function confirm({ rules, answerTable }: Simulator, id: string, plan: AnswerPlan): Witness {
  const answers = answerTable.answersOf(plan);
  const { result, via, scores } = evaluate(rules, answers);
  if (result !== id || !via) throw new Error(`The simulator and the engine disagree about ${id}.`);
  return { answers, via, scores };
}

/** Measures a quiz's reach and balance. The same seed gives the same analysis. */
export function analyze(
  quiz: Rules<ResultRule & { title?: string }>,
  { samples, seed }: { samples: number; seed: string },
): Analysis<Cause> {
  const { hasResults, isForm } = matchingOf(quiz);
  const rules = hasResults ? quiz : { ...quiz, results: [] };
  const simulator = new Simulator(rules);
  const randomFor = (purpose: string) => seededRandom(`${seed}/${purpose}`);
  const affordable = (most: number, playsEach = 1): number =>
    Math.min(samples, most, Math.max(20, Math.floor(mostWork / simulator.cost / playsEach)));

  // A trait report has no shares to count, so its plays go to the spread of its scores.
  const isOnlySpread = !hasResults && !isForm;
  const spreadPlays = affordable(isOnlySpread ? 200_000 : 20_000);
  const player = randomPlayer(simulator, randomFor('shares'));
  const played = sample(simulator, player, hasResults ? samples : 0);
  const viaOf = (indices: number[]) =>
    Object.fromEntries(
      vias.map((via) => {
        const counts = indices.map((index) => played.counts[packOutcome(index, via)] ?? 0);
        return [via, percent(sum(counts), samples)];
      }),
    ) as Record<Via, number>;
  const reaches = findWitnesses(simulator, played.examples, seed);
  const steady = hasResults
    ? steadyPlayerShares(simulator, affordable(100_000, 4), seed)
    : undefined;
  const ties = hasResults ? tieShares(simulator, affordable(20_000, 2), randomFor('ties')) : null;
  const targets = targetsOf(rules);

  const results = rules.results.map(({ id, title = id }, index): ResultReport<Cause> => {
    const { status = 'not-found', plan, cause } = reaches[index] ?? {};
    const wins = winsOf(played, index);
    return {
      id,
      title,
      share: percent(wins, samples),
      interval: status === 'impossible' ? [0, 0] : confidenceInterval(wins, samples),
      target: targets[index] ?? null,
      via: viaOf([index]),
      steadyShare: steady?.mixed[index] ?? 0,
      ownShare: steady?.own[index] ?? null,
      wonOnTie: ties?.ofWins[index] ?? null,
      reach: status,
      witness: plan ? confirm(simulator, id, plan) : null,
      reason: cause ?? null,
    };
  });

  const sensitivityPlays = affordable(20_000, rules.questions.length + 1);
  const { asked, changed, sensitivePlays } = answerSensitivity(
    simulator,
    sensitivityPlays,
    randomFor('sway'),
  );
  const shares = results.map(({ share }) => share);
  return {
    matching: rules.matching,
    seed,
    samples: isOnlySpread ? spreadPlays : samples,
    via: viaOf([...results.keys()]),
    worstMiss: percent(worstMiss(shares, targets), 100),
    results,
    ties: ties && { samples: ties.samples, share: ties.share },
    sensitivity: {
      samples: sensitivityPlays,
      oneAnswer: percent(sum(changed), sum(asked)),
      anyAnswer: percent(sensitivePlays, sensitivityPlays),
    },
    questions: rules.questions.map(({ id, prompt }, questionIndex) => ({
      id,
      prompt,
      asked: percent(asked[questionIndex] ?? 0, sensitivityPlays),
      influence: percent(changed[questionIndex] ?? 0, sensitivityPlays),
    })),
    dimensions: scoreDistributions(simulator, spreadPlays, randomFor('spreads')),
    steadiness,
    leanings: steady?.poles ?? [],
  };
}
