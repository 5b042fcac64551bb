import { expect, it, onTestFinished, vi } from 'vitest';
import { quizFolder } from '../../test/support/quizFolder.ts';
import { run } from '../../test/support/run.ts';
import { findBrowser } from '../../src/node/browser/findBrowser.ts';

it('lists the near ids for an unknown one', async () => {
  const { status, stderr } = await run(['export', quizFolder(), '--id', 'sag']);
  expect([status, stderr]).toEqual([1, 'No result has the id `sag`. Did you mean `sage`?\n']);
});

it('says how to get a browser when the one named is missing', async () => {
  vi.stubEnv('CHROME_PATH', 'no/such/browser');
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(findBrowser()).rejects.toThrow('Point it at Chrome or Chromium');
});
