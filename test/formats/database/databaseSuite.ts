import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { Database } from '../../../src/server/database/Database.ts';
import { migrate } from '../../../src/server/database/migrate.ts';
import { fixedSource } from '../../../src/server/quizzes/sources.ts';
import { client, hostToken, jwtSecret, summaryFor } from '../../service/client.ts';
import { finished, firstVersion } from '../../service/intake.ts';
import type { Start } from '../../service/rig.ts';

// Databases like these are in use. If a test fails, add a migration; do not edit a dump.
function restoring(version: number): string[] {
  const dump = readFileSync(new URL(`schema-${version}.sql`, import.meta.url), 'utf8');
  const statements = dump.match(/(\$\$[^]*?\$\$|[^])*?;\n/g) ?? [];
  return ['drop schema public cascade', 'create schema public', ...statements];
}

const summary = {
  started: 2,
  finished: 1,
  unanswered: 0,
  results: { bold: 1 },
  nerve: { 2: 1 },
  stopped: { road: 1 },
};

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
    await run(
      ...restoring(1),
      // An author's text may hold what PostgreSQL's JSON functions refuse to read.
      String.raw`insert into oathglass_versions values ('odd', '1', '{"questions":[{"id":"a","prompt":"\u0000\ud800 \\u0000"}]}')`,
    );
    await Promise.all(databases.map(migrate));
    const { urls, reviewer } = await start({ jwtSecret }, fixedSource([]));
    expect(await summaryFor(reviewer)).toEqual(summary);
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
    expect(await summaryFor(reviewer)).toEqual({
      ...summary,
      finished: 2,
      results: { bold: 2 },
      nerve: { 2: 2 },
      stopped: {},
    });
  });

  it('keeps the counts, erasures and revocations of a database at schema version 2', async () => {
    await run(...restoring(2));
    await Promise.all(databases.map(migrate));
    const { urls, reviewer } = await start({ jwtSecret });
    expect(await summaryFor(reviewer)).toEqual(summary);
    const ada = client(urls, await hostToken({ sub: 'ada' }));
    expect(await ada.create({}, { key: 'erased' })).toMatchObject({ erased: true });
    expect((await client(urls, await hostToken({ sub: 'eve' })).list()).code).toBe(
      'UNAUTHENTICATED',
    );
    expect((await ada.ask('mutation{eraseResponses}')).value).toBe(2);
    expect(await summaryFor(reviewer)).toMatchObject({ started: 0 });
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
