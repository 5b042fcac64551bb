import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../../../test/support/quizFolder.ts';
import { lockFolder } from './lockFolder.ts';

it('never gives one data folder to two, however long its path', async () => {
  const deep = 'x'.repeat(120);
  const folder = join(temporaryFolder({ [`${deep}/file`]: '' }), deep);
  const tries = await Promise.allSettled([1, 2, 3].map(() => lockFolder(folder)));
  const holders = tries.filter((each) => each.status === 'fulfilled');
  expect(holders.length).toBeLessThan(2);
  for (const { value: release } of holders) await release();

  const release = await lockFolder(folder);
  await expect(lockFolder(folder)).rejects.toThrow('Another');
  await release();
});
