import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../../test/support/quizFolder.ts';
import { run } from '../../test/support/run.ts';

const example = 'data/sheets/row-per-option.csv';

describe('oathglass import', () => {
  it('writes a quiz that validates, says what to do next, and never writes over it', async () => {
    const parent = temporaryFolder();
    const out = join(parent, 'plants');
    const first = await run(['import', example, '--out', out, '--columns', 'dimensions']);
    expect(first).toMatchObject({ status: 0, stderr: expect.stringContaining(`dev ${out}`) });
    expect((await run(['validate', out])).stderr).toBe('Valid: 0 errors, 0 warnings.\n');

    const second = await run(['import', example, '--out', out]);
    expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('already holds') });
    expect(readFileSync(join(out, 'quiz.json'), 'utf8')).toContain('"traits"');
    expect(readdirSync(parent)).toEqual(['plants']);
  });

  it('names a faulty cell or a missing file, and writes nothing', async () => {
    const folder = temporaryFolder({ 'a.csv': 'Question,Answer,Fox,Owl\nGo?,Yes,1\n,No,lots,1' });
    const attempt = (name) => run(['import', join(folder, name), '--out', join(folder, 'quiz')]);
    const [faulty, missing] = [await attempt('a.csv'), await attempt('b.csv')];
    expect([faulty.status, missing.status]).toEqual([1, 1]);
    expect(faulty.stderr).toContain('a.csv:3:3: error: row 3, column C (Fox): `lots`');
    expect(missing.stderr).toContain('there is no such file');
    expect(readdirSync(folder)).toEqual(['a.csv']);
  });
});
