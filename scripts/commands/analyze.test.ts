import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { quizFolder, temporaryFolder } from '../../test/support/quizFolder.ts';
import { run } from '../../test/support/run.ts';

it('analyzes a file of responses, with only JSON on stdout and the simulated shares kept', async () => {
  const files = temporaryFolder({
    'people.csv': 'name,door,river\nA,force,force\nB,force,force\nC,think,think\nD,force,\nE,,\n',
  });
  const command = ['analyze', quizFolder(), '--samples', '100', '--json'];
  const page = join(files, 'report.html');
  const ran = await run([...command, '--responses', join(files, 'people.csv'), '--html', page]);
  const [real, simulated] = [ran, await run(command)].map(({ stdout }) => JSON.parse(stdout));
  expect(real.responses).toEqual({ read: 5, used: 4 });
  expect(real.results.map(({ share }) => share)).toEqual([50, 25, 25]);
  expect(real.results.map((each) => each.simulated.share)).toEqual(
    simulated.results.map(({ share }) => share),
  );
  expect(real.dimensions[0].alpha).toBe(1);
  expect(real.questions[0].itemTotal).toEqual({ power: 1, tactics: 1 });
  expect(simulated).not.toHaveProperty('responses');
  expect(ran.stderr).toContain('`name`');
  expect(readFileSync(page, 'utf8')).toContain('from 4 people (of 5 read)');
});
