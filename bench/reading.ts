import { execFileSync } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { seededRandom } from '../src/engine/random.ts';
import type { Benchmark, Figure } from './benchmark.ts';
import { quizFolderOf } from './generatedQuiz.ts';

type Cost = Record<'rows' | 'reading' | 'seconds' | 'megabytes', number>;
interface Layout {
  header: string;
  line: (points: number[]) => string;
}

const script = fileURLToPath(new URL('readOnce.ts', import.meta.url));
const ids = Array.from({ length: 25 }, (_, index) => `q${index + 1}`);
const labels = ['Never', 'Hardly ever', 'Now and then', 'Quite often', 'Always'];
const traits = Array.from({ length: 5 }, (_, index) => `trait${index}`);
const blockRows = 10_000;

const ofPoints: Layout = { header: `${ids.join()}\n`, line: (points) => points.join() };
const layouts: Record<string, Layout> = {
  'a CSV of points': ofPoints,
  'a CSV of quoted labels': {
    ...ofPoints,
    line: (points) => points.map((point) => `"${labels[point - 1]}"`).join(),
  },
  'JSON Lines by id': {
    header: '',
    line: (points) => JSON.stringify(Object.fromEntries(ids.map((id, at) => [id, points[at]]))),
  },
};

function measure(folder: string, { header, line }: Layout, rows: number): Cost {
  const random = seededRandom('reading');
  const person = (): number[] => ids.map(() => 1 + Math.floor(random() * labels.length));
  const block = Array.from({ length: blockRows }, () => `${line(person())}\n`).join('');
  const file = join(folder, 'responses.txt');
  writeFileSync(file, header);
  for (let written = 0; written < rows; written += blockRows) appendFileSync(file, block);

  const args = ['--import', 'tsx', script, folder, file];
  const cost = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Cost;
  if (cost.rows !== rows) throw new Error(`Only ${cost.rows} of ${rows} rows were read.`);
  return cost;
}

/** The processor time and peak memory of reading and analyzing a million rows of 25 answers, and their growth. */
export const run: Benchmark = async () => {
  const folder = quizFolderOf({
    quiz: { matching: 'traits', scale: labels.map((label, value) => ({ label, value })) },
    dimensions: traits.map((id) => ({ id, label: id, percent: true })),
    questions: ids.map((id, at) => ({
      id,
      type: 'likert',
      prompt: `Statement ${id}`,
      weights: { [`trait${at % traits.length}`]: 1 },
    })),
  });
  return Object.entries(layouts).flatMap(([name, layout]): Figure[] => {
    const { reading, seconds, megabytes } = measure(folder, layout, 1_000_000);
    const million = {
      what: `a million rows of ${name}`,
      figure: `${seconds.toFixed(1)} s (reading ${reading.toFixed(1)} s), ${Math.round(megabytes)} MB`,
      target: { text: 'under 20 s and 500 MB', isMet: seconds < 20 && megabytes < 500 },
    };
    if (layout !== ofPoints) return [million];
    const growth = seconds / measure(folder, layout, 100_000).seconds;
    const target = { text: 'about ×10, taken as 12 at most', isMet: growth <= 12 };
    return [million, { what: 'against 100,000 rows', figure: `×${growth.toFixed(1)}`, target }];
  });
};
