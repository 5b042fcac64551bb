import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packOutcome } from '../src/balance/simulation/packedOutcome.ts';
import { randomPlayer } from '../src/balance/simulation/simulatedPlayers.ts';
import { sample, winsOf } from '../src/balance/simulation/sample.ts';
import { Simulator } from '../src/balance/simulation/Simulator.ts';
import { holds, testsIn } from '../src/engine/branching.ts';
import { leaningsOf } from '../src/engine/leanings.ts';
import { evaluate } from '../src/engine/match.ts';
import { leaningPlay, pick, play, playableQuestions } from '../src/engine/plays.ts';
import { seededRandom } from '../src/engine/random.ts';
import { readQuiz } from '../src/node/disk/readQuiz.ts';

const { source, diagnostics } = readQuiz('data/classes');
const { rules } = source;
const turns = playableQuestions(rules.questions);
const options = rules.questions.flatMap((question) => question.options);
const byWeight = (weights) => Object.entries(weights).sort((a, b) => b[1] - a[1]);
const mainOf = ({ weights }) => byWeight(weights)[0][0];

describe('the class quiz', () => {
  it('has no fault and no warning', () => {
    expect(diagnostics).toEqual([]);
  });

  it('has a class for each dimension, for each pair, and for neither', () => {
    const leanings = rules.results.map((result) => [...leaningsOf(rules, result).keys()]);
    expect(new Set(leanings.map(String)).size).toBe(22);
    expect(
      [0, 1, 2].map((size) => leanings.filter(({ length }) => length === size).length),
    ).toEqual([1, 6, 15]);
  });

  it('gives every class a whole profile, and art and words that no other has', () => {
    const texts =
      'title tagline summary lore lore2 traits style risk partyRole growthQuest signatureItem battleHabit';
    const getters = [
      ...texts.split(' ').map((field) => (result) => result[field]),
      ...['figure', 'crest', 'equipment'].map((part) => (result) => result.window[part]),
    ];
    for (const get of getters)
      expect(new Set(rules.results.map(get).filter(Boolean).map(String)).size).toBe(22);
    expect(rules.results.filter((result) => result.growthQuestDifficulty)).toHaveLength(22);
    expect(new Set(source.questions.map(({ value }) => value.scene.place)).size).toBe(20);
  });

  it('gives each option one main dimension and at most two small ones', () => {
    expect(options).toHaveLength(80);
    for (const { weights } of options) {
      const [[, main], ...others] = byWeight(weights);
      expect(others.length).toBeLessThanOrEqual(2);
      for (const [, weight] of others) expect(Math.abs(weight)).toBeLessThanOrEqual(main / 2);
    }
  });

  it('spreads every dimension over all four slots', () => {
    for (const slot of [0, 1, 2, 3]) {
      const mains = rules.questions.map((question) => mainOf(question.options[slot]));
      for (const { id } of rules.dimensions) {
        expect([2, 3, 4, 5]).toContain(mains.filter((main) => main === id).length);
      }
    }
  });

  it('weighs what its words say, by model labels made without sight of the weights', () => {
    const labels = JSON.parse(readFileSync('test/blind-labels.json', 'utf8'));
    expect(
      options.filter((option) => labels[option.text] === mainOf(option)).length,
    ).toBeGreaterThanOrEqual(76);
  });

  it('has a reply to every option, and variants of at least eight questions', () => {
    expect(options.filter(({ reply }) => reply)).toHaveLength(80);
    expect(rules.questions.filter(({ variants }) => variants).length).toBeGreaterThanOrEqual(8);
  });

  it.each(['thief', 'queen', 'apprentice', 'mule', 'dawn'])(
    'ends every path with exactly one line on the %s',
    (subject) => {
      const lines = source.epilogue.filter(({ id }) => id.startsWith(`${subject}-`));
      // Only the questions that these lines test can matter, so every path is among these.
      let paths = [[]];
      for (const id of new Set(
        lines.flatMap(({ when }) => testsIn(when)).map((test) => test.question),
      ))
        paths = paths.flatMap((path) => [0, 1, 2, 3].map((answer) => [...path, [id, answer]]));
      const told = paths.map((path) => lines.filter(({ when }) => holds(when, new Map(path))));
      expect(new Set(told.map(({ length }) => length))).toEqual(new Set([1]));
      expect(new Set(told.flat())).toEqual(new Set(lines));
    },
  );

  it('tempts towards every dimension and class, by model estimates made without the weights', () => {
    const estimates = JSON.parse(readFileSync('test/pick-estimates.json', 'utf8'));
    for (const { id } of rules.dimensions) {
      const own = options.filter((option) => mainOf(option) === id);
      const mean = own.reduce((sum, { text }) => sum + estimates[text], 0) / own.length;
      expect(mean, id).toBeGreaterThanOrEqual(21);
      expect(mean, id).toBeLessThanOrEqual(29);
    }
    const random = seededRandom('estimates');
    const answerTo = (question) => {
      let left = 100 * random();
      return question.options.findIndex(({ text }) => (left -= estimates[text]) < 0);
    };
    const results = Array.from({ length: 4000 }, () => {
      const answers = rules.questions.map((question) => [question.id, answerTo(question)]);
      return evaluate(rules, Object.fromEntries(answers)).result;
    });
    for (const { id } of rules.results) {
      const share = (100 * results.filter((result) => result === id).length) / results.length;
      expect(share, id).toBeGreaterThanOrEqual(2);
      expect(share, id).toBeLessThanOrEqual(8);
    }
  });

  // At this size a share's standard error is 0.03 points.
  it('ends random plays by a rule, with every class within half a point of an equal share', () => {
    const plays = 500_000;
    const simulator = new Simulator(rules);
    const played = sample(simulator, randomPlayer(simulator, seededRandom('shares')), plays);
    const byRule = rules.results.map((_, index) => played.counts[packOutcome(index, 'rule')]);
    expect(byRule.reduce((a, b) => a + b) / plays).toBeGreaterThanOrEqual(0.99);
    rules.results.forEach(({ id }, index) => {
      const share = (100 * winsOf(played, index)) / plays;
      expect(Math.abs(share - 100 / 22), id).toBeLessThanOrEqual(0.5);
    });
  });

  describe.each(rules.results.filter(({ isFallback }) => !isFallback))('$title', (result) => {
    const leanings = leaningsOf(rules, result);
    const shareFor = (player) =>
      Array.from({ length: 300 }, player).filter(
        (answers) => evaluate(rules, answers).result === result.id,
      ).length / 300;

    it('always goes to a player who favours its dimensions alike, and spreads the other answers', () => {
      const random = seededRandom(result.id);
      const player = () => {
        const taken = [];
        const count = (move) => taken.filter((main) => main === mainOf(move)).length;
        return play(turns, (moves) => {
          const favoured = moves.filter((move) => leanings.has(mainOf(move)));
          const open = favoured.length > 0 ? favoured : moves;
          const move = pick(
            open.filter((each) => count(each) === Math.min(...open.map(count))),
            random,
          );
          taken.push(mainOf(move));
          return move;
        });
      };
      expect(shareFor(player)).toBe(1);
    });

    // Where no option serves its dimensions this player picks at random, and may favour another by chance.
    it('nearly always goes to a player who takes the most points for it, and breaks ties at random', () => {
      const random = seededRandom(result.id);
      expect(shareFor(() => leaningPlay(turns, leanings, 1, random))).toBeGreaterThanOrEqual(0.99);
    });
  });
});
