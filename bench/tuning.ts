import { runTuner } from '../src/node/tuning/runTuner.ts';
import { openQuiz } from '../scripts/reportDiagnostics.ts';
import { analyze } from '../src/balance/analyze/analyze.ts';
import { usualSeed, usualTimeout, usualWeightChange } from '../src/balance/tune/limits.ts';
import type { Judgement } from '../src/balance/tune/tune.ts';
import type { Benchmark, Figure } from './benchmark.ts';
import { generatedQuiz } from './generatedQuiz.ts';

function classes(): Figure {
  const { rules } = openQuiz('data/classes');
  const { worstMiss, via } = analyze(rules, { samples: 1_000_000, seed: 'bench' });
  return {
    what: 'data/classes as it is, on a million plays',
    figure: `worst miss ${worstMiss.toFixed(2)} points, ${via.rule.toFixed(2)}% by rule`,
    target: { text: 'within 0.5', isMet: worstMiss <= 0.5 },
  };
}

/** `tune --optimize-probability --probability-tolerance 1 --rules` on all cores, writing nothing. */
export const run: Benchmark = async ({ quiz }) => {
  const [started, usedBefore] = [performance.now(), process.cpuUsage()];
  const { rules } = openQuiz(quiz ?? generatedQuiz(20, 16));
  const aim = {
    reach: false,
    balance: true,
    tolerance: 1,
    thresholds: true,
    maxChange: usualWeightChange,
  };
  const { before, after, changes, targets } = await runTuner(
    rules,
    { ...aim, seed: usualSeed, signal: AbortSignal.timeout(usualTimeout), onProgress: undefined },
    0,
  );
  const seconds = (performance.now() - started) / 1000;
  const { user, system } = process.cpuUsage(usedBefore);
  // The generated quiz starts much further from its targets than a real one does.
  const mostSeconds = quiz ? 8 : 30;

  const state = ({ shares, miss, byRule, touchiness }: Judgement): string => {
    const aimed = shares.filter((_, index) => targets[index] !== null);
    const ends = [Math.min(...aimed), Math.max(...aimed)].map((end) => end.toFixed(2));
    return `shares ${ends.join('% to ')}%, worst miss ${miss.toFixed(2)} points, ${byRule.toFixed(1)}% by rule, ${touchiness.toFixed(1)}% turned by one answer`;
  };
  return [
    { what: quiz ?? 'generated quiz', figure: state(before) },
    {
      what: `after ${changes.length} changes`,
      figure: state(after),
      target: { text: 'within 1, and no fewer by rule', isMet: after.isMet },
    },
    {
      what: 'time',
      figure: `${seconds.toFixed(1)} s, and ${((user + system) / 1e6).toFixed(1)} s of processor time`,
      target: { text: `${mostSeconds} s`, isMet: seconds <= mostSeconds },
    },
    ...(quiz ? [] : [classes()]),
  ];
};
