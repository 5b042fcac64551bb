import { openQuiz } from '../scripts/reportDiagnostics.ts';
import { randomPlayer } from '../src/balance/simulation/simulatedPlayers.ts';
import { sample } from '../src/balance/simulation/sample.ts';
import { Simulator } from '../src/balance/simulation/Simulator.ts';
import { evaluate } from '../src/engine/match.ts';
import { randomPlay, playableQuestions } from '../src/engine/plays.ts';
import { seededRandom } from '../src/engine/random.ts';
import type { Benchmark, Figure } from './benchmark.ts';
import { generatedQuiz } from './generatedQuiz.ts';

/** Microseconds a play, in the best of five runs. */
function pace(plays: number, work: () => void): number {
  const times = Array.from({ length: 5 }, () => {
    const started = performance.now();
    work();
    return performance.now() - started;
  });
  return (1000 * Math.min(...times)) / plays;
}

/** The simulator's time includes drawing the answers; the evaluator is handed its own ready-made. */
function compare(what: string, folder: string): Figure {
  const { rules } = openQuiz(folder);
  const random = seededRandom('bench');
  const turns = playableQuestions(rules.questions);
  const plays = Array.from({ length: 5000 }, () => randomPlay(turns, random));
  const slow = pace(plays.length, () => plays.forEach((answers) => evaluate(rules, answers)));
  const simulator = new Simulator(rules);
  const fast = pace(200_000, () => sample(simulator, randomPlayer(simulator, random), 200_000));
  return {
    what,
    figure: `${fast.toFixed(2)} µs a play against ${slow.toFixed(1)} µs, ${(slow / fast).toFixed(0)} times faster`,
    target: { text: 'at least 20 times', isMet: slow >= 20 * fast },
  };
}

/** The simulator against a loop over `evaluate`. */
export const run: Benchmark = async ({ quiz }) =>
  quiz
    ? [compare(quiz, quiz)]
    : [compare('data/classes', 'data/classes'), compare('generated quiz', generatedQuiz(20, 16))];
