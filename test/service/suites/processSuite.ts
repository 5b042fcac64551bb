import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { createResponseSync } from '../../../src/player/service/responseSync.ts';
import { runOrder } from '../../../src/server/admin/runOrder.ts';
import { lockFolder } from '../../../src/server/database/lockFolder.ts';
import { quickStartFlags } from '../../support/emptyCluster.ts';
import { temporaryFolder } from '../../support/quizFolder.ts';
import { pretendBrowser, reach } from '../browser.ts';
import { anonymousToken, client } from '../client.ts';
import { finished, intakeFolder } from '../intake.ts';
import { emptyDatabase } from '../rig.ts';

function serve(args: string[], env: object): Promise<{ child: ChildProcess; url: string }> {
  const command = [...quickStartFlags, '--import', 'tsx', 'scripts/oathglass.ts', ...args];
  const child = spawn(process.execPath, command, {
    env: { PATH: process.env.PATH, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return new Promise((resolve, reject) => {
    let log = '';
    child.on('close', () => reject(new Error(log)));
    child.stderr.on('data', (chunk) => {
      const url = /(http:\/\/127\.0\.0\.1:\d+)\/graphql/.exec((log += chunk))?.[1];
      if (url) resolve({ child, url });
    });
  });
}

/** Sends the signal while the server waits for a request's body. */
async function requestAcrossStop(url: string, child: ChildProcess): Promise<string> {
  const headers = { 'content-type': 'application/json', expect: '100-continue' };
  const pending = request(`${url}/graphql`, { method: 'POST', headers });
  await once(pending, 'continue');
  child.kill('SIGTERM');
  while (await fetch(`${url}/health`).catch(() => false));
  const [response] = await once(pending.end('{"query":"{__typename}"}'), 'response');
  return text(response);
}

/** The real command, on a new PostgreSQL database or on a copy of the idle one in `embedded`. */
export function processSuite(isPostgres: boolean, embedded: () => string): void {
  it('loses nothing to kill -9 or the outage after it, and then stops cleanly', async () => {
    const postgres = isPostgres ? await emptyDatabase() : undefined;
    if (postgres) onTestFinished(postgres.drop);
    const data = join(temporaryFolder(), 'data');
    if (!postgres)
      cpSync(join(embedded(), 'postgres'), join(data, 'postgres'), { recursive: true });
    const args = ['serve', intakeFolder('1'), '--data', data, '--rate-limit', '0'];
    const env = { DATABASE_URL: postgres?.url, PORT: '0' };
    const { child, url } = await serve(args, env);
    if (postgres) expect(existsSync(data)).toBe(false);
    else await expect(lockFolder(data)).rejects.toThrow('Another `oathglass serve`');

    const token = await anonymousToken([url]);
    const ada = client([url], token);
    const killed = once(child, 'exit');
    const acknowledged: string[] = [];
    await Promise.allSettled(
      [1, 2, 3, 4].map(async () => {
        for (;;) {
          const { value } = await ada.complete((await ada.create()).value, finished);
          if (acknowledged.push(value.id) === 20) child.kill('SIGKILL');
        }
      }),
    );
    await killed;

    const browser = pretendBrowser();
    const sync = createResponseSync({ url, name: 'intake', storageKey: data, token: () => token });
    onTestFinished(sync.stop);
    sync.save({ ...finished, name: 'Offline' }, true);
    await reach(sync, 'waiting');
    const revived = await serve([...args, '--port', new URL(url).port], env);
    browser.comeOnline();
    await reach(sync, 'saved');

    const { items } = (await ada.list('first:100,status:COMPLETE')).value;
    expect(items.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
    expect(items.filter(({ answers }) => answers.name === 'Offline')).toHaveLength(1);

    const stopped = once(revived.child, 'exit');
    expect(await requestAcrossStop(url, revived.child)).toContain('Query');
    expect(await stopped).toEqual([0, null]);

    // With no service to hand it to, an operator's command opens the database itself.
    const order = { type: 'erase response', id: acknowledged[0] } as const;
    expect(await runOrder({ data, databaseUrl: postgres?.url }, order)).toBe('Erased 1 response.');
  });
}
