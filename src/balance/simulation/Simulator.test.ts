import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arbitraryRulesOf } from '../../../test/support/arbitraryRules.ts';
import { evaluate } from '../../engine/match.ts';
import { randomPlay, playableQuestions } from '../../engine/plays.ts';
import { seededRandom } from '../../engine/random.ts';
import { matchingNames } from '../../engine/rules.ts';
import { readQuiz } from '../../node/disk/readQuiz.ts';
import { ShareEstimator } from '../tune/ShareEstimator.ts';
import { afterSteps } from '../tune/parameters.ts';
import { Constraints } from '../tune/Constraints.ts';
import { resultOf, viaOf } from './packedOutcome.ts';
import { Simulator } from './Simulator.ts';

function expectAgreement(rules, plays) {
  const simulator = new Simulator(rules);
  const { answerTable } = simulator;
  const random = seededRandom('agreement');
  const [fast, slow] = [[], []];
  for (let play = 0; play < plays; play++) {
    const plan = answerTable.draw(answerTable.firstPlan(), random);
    const outcome = simulator.play(plan);
    const id = rules.results[resultOf(outcome)]?.id ?? null;
    fast.push([id, id && viaOf(outcome), [...simulator.scores]]);
    // The engine gets the answers to hidden questions too, and must find the branches itself.
    const answers = rules.questions.map(({ id }, questionIndex) => [
      id,
      answerTable.possibleAnswers[plan[questionIndex]].answer,
    ]);
    const { result, via, scores } = evaluate(rules, Object.fromEntries(answers));
    slow.push([result, via, Object.values(scores)]);
  }
  expect(JSON.stringify(fast)).toBe(JSON.stringify(slow));
}

describe('the simulator', () => {
  it.each(matchingNames)('gives the engine’s result, way and scores for any %s quiz', (kind) => {
    fc.assert(
      fc.property(arbitraryRulesOf(kind), (rules) => expectAgreement(rules, 30)),
      { seed: 1, numRuns: { rules: 350, traits: 40, none: 10 }[kind] ?? 150 },
    );
  });

  it.each(['classes', 'ship', 'templates/form'])('agrees with the engine on data/%s', (name) => {
    expectAgreement(readQuiz(`data/${name}`).source.rules, 500);
  });

  it('draws the same answers as the engine’s random player', () => {
    const { rules } = readQuiz('data/classes').source;
    const { answerTable } = new Simulator(rules);
    const answers = answerTable.answersOf(
      answerTable.draw(answerTable.firstPlan(), seededRandom('same')),
    );
    expect(answers).toEqual(randomPlay(playableQuestions(rules.questions), seededRandom('same')));
  });

  it.each(['rules', 'code', 'votes', 'profile'])(
    'foresees each step’s exact effect in a %s quiz',
    async (kind) => {
      const property = fc.asyncProperty(arbitraryRulesOf(kind), async (rules) => {
        const constraints = new Constraints(rules, {
          maxChange: 3,
          thresholds: true,
          maxProfileChange: 50,
          step: 1,
        });
        const estimator = new ShareEstimator(rules, 'seed', []);
        const draw = { name: 'draw', plays: 100 };
        const steps = constraints
          .stepsFrom(constraints.original)
          .filter((_, index) => index % 5 === 0);
        const before = await estimator.estimate(constraints.original, draw);
        for (const { step, shares, ruleGain } of await estimator.stepEffects(
          constraints.original,
          steps,
          draw,
        )) {
          const after = await estimator.estimate(afterSteps(constraints.original, [step]), draw);
          expect(before.shares.map((share, at) => share + shares[at])).toEqual(after.shares);
          expect(ruleGain).toBe(after.ruleGain);
        }
      });
      await fc.assert(property, { seed: 1, numRuns: 30 });
    },
  );
});
