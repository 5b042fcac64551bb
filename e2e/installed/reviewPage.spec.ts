import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from '../support/fixtures.ts';
import { installedPackage } from '../support/tarball.ts';

test('the installed service names its reviewer’s page, and serves it', async ({ page }) => {
  test.slow();
  const home = join((await installedPackage()).project, 'node_modules', 'oathglass');
  const flags = ['--port', '0', '--data', test.info().outputPath('database'), '--reviewer-token'];
  const command = ['lib/scripts/oathglass.js', 'serve', 'data/healer', ...flags];
  const child = spawn(process.execPath, command, { cwd: home });
  const closed = once(child, 'close');
  try {
    let address;
    for await (const line of createInterface(child.stderr)) {
      address = /http:\S+\/review\/$/.exec(line)?.[0];
      if (address) break;
    }
    await page.goto(address);
    const [token] = await once(child.stdout, 'data');
    await page.getByLabel('Reviewer token').fill(String(token).trim());
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page.getByText('There are no responses to this version.')).toBeVisible();
  } finally {
    child.kill();
    await closed;
  }
});
