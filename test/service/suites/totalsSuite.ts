import { expect, it } from 'vitest';
import type { Database } from '../../../src/server/database/Database.ts';
import { formOf } from '../../../src/server/quizzes/form.ts';
import { publishTotals } from '../../../src/server/totals/publishTotals.ts';
import { client, summaryFor } from '../client.ts';
import { finished, firstVersion } from '../intake.ts';
import type { Start } from '../rig.ts';

/** Counts for reviewers, and totals for everyone. */
export function totalsSuite(start: Start, databases: Database[]): void {
  const query = (sql: string) => databases[0].query(sql);
  /** Stores finished responses from `from` to `to`. The user and the score are SQL, of that `n`. */
  const finish = (from: number, to: number, user = `'user ' || n`, score = 'n % 4') =>
    query(`insert into oathglass_responses (id, user_id, config_name, config_version, answers, status, result)
      select gen_random_uuid(), ${user}, 'intake', '1', '{}', 'complete', jsonb_build_object(
        'id', case when n % 4 = 0 then 'shy' else 'bold' end, 'scores', jsonb_build_object('nerve', ${score}))
      from generate_series(${from}, ${to}) n`);
  const remove = (from: number, to: number) =>
    query(`delete from oathglass_responses
      where user_id in (select 'user ' || n from generate_series(${from}, ${to}) n)`);

  it('counts results, scores and drop-off for reviewers, through every kind of edit', async () => {
    const { ada, reviewer } = await start();
    for (const field of ['summary(name:"intake"){started}', 'quizzes{name}']) {
      expect((await ada.ask(`{${field}}`)).code).toBe('FORBIDDEN');
    }
    await ada.create();
    await ada.update((await ada.create({ name: 'A' })).value, { road: 0, name: 'A' });
    const [first, second] = await Promise.all(
      [1, 2].map(
        async () => (await ada.complete((await ada.create({ name: 'A' })).value, finished)).value,
      ),
    );
    const drafts = { unanswered: 1, stopped: { road: 1 } };
    expect(await summaryFor(reviewer)).toEqual({
      ...drafts,
      started: 4,
      finished: 2,
      results: { bold: 2 },
      nerve: { 2: 2 },
    });

    await ada.complete(first, { name: 'A', road: 0 });
    await ada.ask(`mutation{eraseResponse(id:"${second.id}")}`);
    expect(await summaryFor(reviewer)).toEqual({
      ...drafts,
      started: 3,
      finished: 1,
      results: { shy: 1 },
      nerve: { 0: 1 },
    });

    await query('truncate oathglass_responses');
    await finish(1, 6, 'n', '(array[0.29999999999999993, -0.001, 66.666, 100, 1000, 12345])[n]');
    expect(await summaryFor(reviewer)).toHaveProperty('nerve', {
      0.3: 1,
      '-0.01': 1,
      66.6: 1,
      100: 1,
      1000: 1,
      12300: 1,
    });
  });

  it('publishes totals only if told to, from 100 people on, and moves them only in batches', async () => {
    const form = formOf(await firstVersion());
    let turn = 0;
    const published = () => publishTotals(databases[turn++ % databases.length], form);
    const fetched = async (urls: string[]) => client(urls).ask('{totals(name:"intake")}');
    await finish(1, 99);
    await finish(1, 4);
    expect(await published()).toBeUndefined();
    await finish(100, 100);
    const first = await published();
    expect(first).toMatchObject({ players: 104, results: { bold: 78, shy: 26 } });
    expect(first?.dimensions).toEqual({
      nerve: [
        [1, 26],
        [2, 52],
        [3, 78],
      ],
    });
    expect(await fetched((await start()).urls)).toEqual({ value: null, status: 200 });
    expect((await fetched((await start({ publicTotals: true })).urls)).value).toEqual(first);

    // One person's many plays are no batch, and neither are many people who leave no trace.
    await finish(1, 40, `'user 999'`);
    expect(await published()).toEqual(first);
    await finish(101, 140);
    await remove(102, 999);
    expect(await published()).toEqual(first);

    await finish(102, 119);
    expect(await published()).toEqual(first);
    await finish(120, 120);
    const second = await published();
    expect(second).toMatchObject({ players: 124, results: { bold: 93, shy: 31 } });
    await remove(120, 120);
    expect(await published()).toEqual(second);

    await finish(120, 150);
    expect(await published()).toMatchObject({ players: 154 });
    // The true figures are now one response away from the first that were shown.
    await remove(102, 150);
    expect(await published()).toEqual(first);
    await remove(100, 101);
    expect(await published()).toBeUndefined();
  });
}
