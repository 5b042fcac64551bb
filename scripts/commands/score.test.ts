import { describe, expect, it } from 'vitest';
import { quizFolder } from '../../test/support/quizFolder.ts';
import { run, runProcess } from '../../test/support/run.ts';

describe('oathglass score', () => {
  it('scores lists and objects alike, from a file as Windows saves it', () => {
    const input = Buffer.from('\uFEFF[0,0]\r\n\r\n{"river":"think","door":0}', 'utf16le');
    expect(runProcess(['score', quizFolder()], input)).toMatchObject({
      status: 0,
      stderr: '',
      stdout:
        '{"result":"brute","via":"rule","scores":{"power":4,"tactics":0}}\n' +
        '{"result":"drifter","via":"fallback","scores":{"power":2,"tactics":2}}\n',
    });
  });

  it('answers a faulty line with an error, goes on, and exits with 1', async () => {
    const { status, stdout, stderr } = await run(['score', quizFolder()], '[0\n[0,2]\n[1,1]\n');
    const lines: unknown[] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toMatchObject([
      { error: expect.any(String) },
      { error: expect.any(String) },
      { result: 'sage' },
    ]);
    expect(stderr).toMatch(/^stdin:1: invalid JSON.*\nstdin:2: question `river` is `2`.*\n$/);
    expect(status).toBe(1);
  });

  it('exits with 1 and no stack trace for a faulty quiz', async () => {
    const { status, stdout, stderr } = await run(['score', quizFolder({ 'results.json': '[' })]);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^.*results.json:1:2: error: .*\nStopped: 1 error, 0 warnings.\n$/);
  });

  it('exits with 2 for a wrong call', async () => {
    const { status, stderr } = await run(['score']);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: missing required argument 'quiz'\n.*--help.*\n$/);
  });
});
