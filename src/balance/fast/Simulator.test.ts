import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arbitraryRules } from '../../../test/support/arbitraryRules.ts';
import { evaluate } from '../../engine/match.ts';
import { randomPlay, turnsOf } from '../../engine/plays.ts';
import { seededRandom } from '../../engine/random.ts';
import { readQuiz } from '../../compile/readQuiz.ts';
import { Census } from '../tune/Census.ts';
import { afterSteps } from '../tune/knobs.ts';
import { Leeway } from '../tune/Leeway.ts';
import { resultOf, viaOf } from './ending.ts';
import { Simulator } from './Simulator.ts';

function expectAgreement(rules, plays) {
  const simulator = new Simulator(rules);
  const { board } = simulator;
  const random = seededRandom('agreement');
  const [fast, slow] = [[], []];
  for (let play = 0; play < plays; play++) {
    const plan = board.draw(board.firstPlan(), random);
    const ending = simulator.play(plan);
    const id = rules.results[resultOf(ending)]?.id ?? null;
    fast.push([id, id && viaOf(ending), [...simulator.scores]]);
    // The engine gets the answers to hidden questions too, and must find the branches itself.
    const answers = rules.questions.map(({ id }, turn) => [id, board.moves[plan[turn]].answer]);
    const { result, via, scores } = evaluate(rules, Object.fromEntries(answers));
    slow.push([result, via, Object.values(scores)]);
  }
  expect(JSON.stringify(fast)).toBe(JSON.stringify(slow));
}

describe('the simulator', () => {
  it('gives the result, the way to it and the scores that the engine gives, for any quiz', () => {
    fc.assert(
      fc.property(arbitraryRules, (rules) => expectAgreement(rules, 30)),
      { seed: 1, numRuns: 500 },
    );
  });

  it.each(['classes', 'ship', 'templates/form'])('agrees with the engine on data/%s', (name) => {
    expectAgreement(readQuiz(`data/${name}`).source.rules, 500);
  });

  it('draws the same answers as the engine’s random player', () => {
    const { rules } = readQuiz('data/classes').source;
    const { board } = new Simulator(rules);
    const answers = board.answersOf(board.draw(board.firstPlan(), seededRandom('same')));
    expect(answers).toEqual(randomPlay(turnsOf(rules.questions), seededRandom('same')));
  });

  it('foresees for each step exactly what playing again with that step shows', async () => {
    const property = fc.asyncProperty(arbitraryRules, async (rules) => {
      const leeway = new Leeway(rules, {
        maxChange: 3,
        thresholds: rules.matching === 'rules',
        step: 1,
      });
      const census = new Census(rules, 'seed', []);
      const draw = { name: 'draw', plays: 100 };
      const steps = leeway.stepsFrom(leeway.original).filter((_, index) => index % 5 === 0);
      const before = await census.tally(leeway.original, draw);
      for (const { step, shares, ruleGain } of await census.survey(leeway.original, steps, draw)) {
        const after = await census.tally(afterSteps(leeway.original, [step]), draw);
        expect(before.shares.map((share, at) => share + shares[at])).toEqual(after.shares);
        expect(ruleGain).toBe(after.ruleGain);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });
});
