import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { Database } from '../../../src/server/database/Database.ts';
import { migrate } from '../../../src/server/database/migrate.ts';
import { fixedSource } from '../../../src/server/quizzes/sources.ts';
import { client, hostToken, jwtSecret } from '../../service/client.ts';
import { finished, firstVersion } from '../../service/intake.ts';
import type { Start } from '../../service/rig.ts';

// Databases like this one are in use. If a test fails, add a migration; do not edit the dump.
const dump = readFileSync(new URL('schema-1.sql', import.meta.url), 'utf8');

/** Migrations. It runs as a part of the service's suite, on each kind of database. */
export function databaseSuite(start: Start, databases: Database[]): void {
  const run = async (...statements: string[]): Promise<void> => {
    for (const statement of statements) await databases[0]?.query(statement);
  };

  it('refuses a database that a newer release has migrated', async () => {
    await run('insert into oathglass_migrations select generate_series(100, 199)');
    await expect(Promise.all(databases.map(migrate))).rejects.toThrow('Upgrade Oathglass');
    await run('delete from oathglass_migrations where version >= 100');
  });

  it('reads and finishes the responses in a database at schema version 1', async () => {
    await run('drop schema public cascade', 'create schema public', ...dump.trim().split(/;\n/));
    await Promise.all(databases.map(migrate));
    const { urls } = await start({ jwtSecret }, fixedSource([]));
    // The same quiz, as it compiles today, must pass for the version that is stored.
    await start({}, fixedSource([await firstVersion()]));
    const ada = client(urls, await hostToken({ sub: 'ada' }));
    const { items } = (await ada.list()).value;
    expect(items).toMatchObject([
      { status: 'DRAFT', answers: { road: 1 } },
      { status: 'COMPLETE', answers: finished, result: { id: 'bold' } },
    ]);
    const { value: draft } = await ada.create({}, { key: 'second' });
    expect(draft).toEqual(items[0]);
    expect((await ada.complete(draft, finished)).value.result).toEqual(items[1]?.result);
  });

  it('exports more responses than it reads at once', async () => {
    const { url, ada, reviewerToken } = await start();
    await ada.create();
    await run(`insert into oathglass_responses (id, user_id, config_name, config_version, answers)
      select gen_random_uuid(), 'many', 'intake', '1', '{}' from generate_series(1, 1100)`);
    const headers = { authorization: `Bearer ${reviewerToken}` };
    const csv = await (await fetch(`${url}/export.csv?name=intake`, { headers })).text();
    const lines = csv.trim().split('\r\n');
    expect([lines.length, new Set(lines).size]).toEqual([1102, 1102]);
  });
}
