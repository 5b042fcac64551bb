import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Benchmark, Figure } from './benchmark.ts';
import { generatedQuiz } from './generatedQuiz.ts';

type Cost = Record<'milliseconds' | 'megabytes', number>;

const script = fileURLToPath(new URL('compileOnce.ts', import.meta.url));

/** How time and peak memory grow from 20 questions and 16 results to ten times as many, twice. */
export const run: Benchmark = async () => {
  const warmUp = generatedQuiz(2, 2);
  const folders = [1, 10, 100].map((scale) => generatedQuiz(20 * scale, 16 * scale));
  return ['validate', 'compile'].flatMap((stage) => {
    const costs = folders.map((folder): Cost => {
      const args = ['--import', 'tsx', script, stage, folder, warmUp];
      return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Cost;
    });
    const growth = (what: string, field: keyof Cost, unit: string): Figure => {
      const values = costs.map((cost) => cost[field]);
      const ratios = values.slice(1).map((value, index) => value / (values[index] ?? value));
      return {
        what: `${stage} ${what} at 1, 10 and 100 times the size`,
        figure: `${values.map(Math.round).join(', ')} ${unit}, steps of ${ratios.map((each) => `×${each.toFixed(1)}`).join(' and ')}`,
        target: { text: 'about ×10, taken as 12 at most', isMet: Math.max(...ratios) <= 12 },
      };
    };
    return [
      growth('processor time', 'milliseconds', 'ms'),
      growth('peak memory', 'megabytes', 'MB'),
    ];
  });
};
