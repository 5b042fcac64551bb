import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededRandom } from '../src/engine/random.ts';

const ids = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'];

/**
 * A lopsided quiz in three files, so with sums clamped to ±20: eight dimensions, dense weights, and
 * rules so narrow that most plays end in a nearest match. Half the results ask for a pair.
 */
function generatedFiles(questions: number, results: number): Record<string, unknown> {
  const random = seededRandom('lopsided');
  const between = (low: number, high: number): number =>
    low + Math.floor(random() * (high - low + 1));
  const weights = () => Object.fromEntries(ids.map((id) => [id, between(-8, 8) + between(-7, 7)]));
  const conditions = (index: number): object[] => {
    const [dim, other] = [ids[index % 8], ids[(index + between(1, 7)) % 8]];
    return index < results / 2
      ? [
          { type: 'rank_is', dim, rank: 1 },
          { type: 'rank_is', dim: other, rank: 2 },
          { type: 'sum_min', dims: [dim, other], value: between(21, 26) },
          { type: 'top_diff_lte', value: between(4, 8) },
          { type: 'spread_between', min: 0, max: 14 },
        ]
      : [
          { type: 'top_is', dim },
          { type: 'min', dim, value: between(11, 16) },
          { type: 'top_diff_gte', value: between(5, 7) },
          { type: 'spread_between', min: between(10, 12), max: 40 },
        ];
  };
  return {
    dimensions: ids.map((id) => ({ id, label: id, left: 'Low', right: 'High' })),
    questions: Array.from({ length: questions }, (_, id) => ({
      id,
      prompt: `Question ${id}`,
      options: [...'ABCD'].map((text) => ({ text, weights: weights() })),
    })),
    results: [
      ...Array.from({ length: results }, (_, id) => ({
        id,
        title: `Result ${id}`,
        priority: id < results / 2 ? 20 : 10,
        conditions: conditions(id),
      })),
      { id: 'fallback', title: 'Fallback', isFallback: true },
    ],
  };
}

const scratch = mkdtempSync(join(tmpdir(), 'oathglass-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Writes a quiz's files to a folder that lasts as long as this process. */
export function quizFolderOf(files: Record<string, unknown>): string {
  const folder = mkdtempSync(join(scratch, 'quiz-'));
  for (const [name, list] of Object.entries(files)) {
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(list, null, 2));
  }
  return folder;
}

/** The folder of a generated quiz that matches by rules. */
export function generatedQuiz(questions: number, results: number): string {
  return quizFolderOf(generatedFiles(questions, results));
}
