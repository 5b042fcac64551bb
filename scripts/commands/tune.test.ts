import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { quizFolder, smallQuiz } from '../../test/support/quizFolder.ts';
import { run, runProcess } from '../../test/support/run.ts';

const [brute, ...others] = smallQuiz['results.json'];
const conditions = [{ type: 'min', dim: 'power', value: 20 }];
const outOfReach = { 'results.json': [{ ...brute, conditions }, ...others] };
const saved = (folder) =>
  ['questions', 'results'].map((name) => readFileSync(join(folder, `${name}.json`), 'utf8'));

describe('oathglass tune', () => {
  it('writes nothing for a missed target, and points to --rules', async () => {
    const folder = quizFolder(outOfReach);
    const before = saved(folder);
    const { status, stderr } = await run([
      'tune',
      folder,
      '--target-reachability',
      '--write',
      '--probability-samples',
      '20000',
      '--workers',
      '1',
    ]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/`brute` is impossible[^]*--rules may/);
    expect(saved(folder)).toEqual(before);
  });

  it('writes a met target with workers running, after which analyze reaches every result', async () => {
    const folder = quizFolder(outOfReach);
    const tuned = runProcess([
      'tune',
      folder,
      '--target-reachability',
      '--rules',
      '--write',
      '--probability-samples',
      '20000',
      '--workers',
      '2',
    ]);
    expect(tuned.status).toBe(0);
    expect(tuned.stdout).toMatch(/results\.json:\d+ +Brute +min power +20 +→ +4/);
    const { results } = JSON.parse(
      (await run(['analyze', folder, '--json', '--samples', '500'])).stdout,
    );
    expect(results.map(({ reach }) => reach)).toEqual(['reached', 'reached', 'reached']);
  });
});
