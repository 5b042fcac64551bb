import { openQuiz } from '../scripts/reportDiagnostics.ts';
import { analyze } from '../src/balance/analyze/analyze.ts';
import { tune } from '../src/balance/tune/tune.ts';
import { showcaseScores } from '../src/compile/showcase.ts';
import { seededRandom } from '../src/engine/random.ts';
import type { Benchmark, Figure } from './benchmark.ts';
import { quizFolderOf } from './generatedQuiz.ts';

const random = seededRandom('kinds');
const below = (limit: number): number => Math.floor(random() * limit);
const listOf = <T>(length: number, fields: (id: number) => T) =>
  Array.from({ length }, (_, id) => ({ id, ...fields(id) }));

function votesQuiz(results: number, questions: number, votes: (option: number) => object): string {
  return quizFolderOf({
    quiz: { matching: 'votes' },
    results: listOf(results, (id) => ({ title: `Result ${id}` })),
    questions: listOf(questions, () => ({
      prompt: 'Question',
      options: listOf(4, (option) => ({ text: `Option ${option}`, ...votes(option) })),
    })),
  });
}

function profileQuiz(results: number, width: number, questions: number): string {
  const dimensions = listOf(width, (id) => ({ label: `Axis ${id}`, percent: true }));
  return quizFolderOf({
    quiz: { matching: 'profile' },
    dimensions,
    results: listOf(results, (id) => ({
      title: `Result ${id}`,
      profile: Object.fromEntries(dimensions.map(({ id }) => [id, 20 + below(61)])),
    })),
    questions: listOf(questions, (id) => ({
      prompt: 'Statement',
      type: 'likert',
      weights: { [id % width]: below(2) ? 1 : -1 },
    })),
  });
}

/** The processor time that some work takes, in words. */
async function timeOf(work: () => unknown): Promise<string> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return `${((user + system) / 1e6).toFixed(1)} s`;
}

async function size(what: string, folder: string): Promise<Figure> {
  const { rules } = openQuiz(folder);
  const analysis = await timeOf(() => analyze(rules, { samples: 200_000, seed: '1' }));
  const showcases = await timeOf(() => showcaseScores(rules));
  return { what, figure: `analysis ${analysis}, showcase scores ${showcases}` };
}

async function tuning(what: string, folder: string): Promise<Figure> {
  const aim = { reach: true, balance: true, tolerance: 1, thresholds: true, maxChange: 3 };
  let figure = '';
  const time = await timeOf(async () => {
    const { before, after, changes } = await tune(openQuiz(folder).rules, { ...aim, seed: '1' });
    figure = `worst miss ${before.miss.toFixed(2)} to ${after.miss.toFixed(2)} points, ${changes.length} changes`;
  });
  return { what, figure: `${figure}, ${time}` };
}

/** Analysis of large votes and profile quizzes, and `tune --rules` of lopsided ones on one thread. */
export const run: Benchmark = async () => {
  const eight = () => listOf(8, () => ({})).map(() => [below(200), 1 + below(3)] as const);
  return [
    await size(
      '200 results by votes',
      votesQuiz(200, 40, () => ({ weights: Object.fromEntries(eight()) })),
    ),
    await size('112 profiles', profileQuiz(112, 10, 60)),
    await tuning(
      'tuning 6 results by votes',
      votesQuiz(6, 12, (option) => ({ result: option && 1 + below(5) })),
    ),
    await tuning('tuning 16 profiles', profileQuiz(16, 4, 24)),
  ];
};
