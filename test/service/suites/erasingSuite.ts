import { expect, it, vi } from 'vitest';
import { runCommand } from '../../../scripts/runCommand.ts';
import type { Place } from '../../../src/server/admin/runOrder.ts';
import type { Database } from '../../../src/server/database/Database.ts';
import { fixedSource } from '../../../src/server/quizzes/sources.ts';
import { revokeTokens } from '../../../src/server/users/revocations.ts';
import { temporaryFolder } from '../../support/quizFolder.ts';
import {
  anonymousToken,
  client,
  hostToken,
  jwtSecret,
  summaryFor,
  type Client,
} from '../client.ts';
import { finished, intake, rewritten } from '../intake.ts';
import type { Start } from '../rig.ts';

/** Of the codes at which an outbox gives up, in every release, the one for an erased response. */
const erased = { code: 'FORBIDDEN', erased: true };
const eraseOne = (who: Client, id: string) => who.ask(`mutation{eraseResponse(id:"${id}")}`);
const eraseAll = (who: Client, args: string) => who.ask(`mutation{eraseResponses(${args})}`);

/** What players and operators can take back. */
export function erasingSuite(start: Start, databases: Database[], place: () => Place): void {
  const query = (sql: string) => databases[0].query(sql);

  /** Gives what `oathglass admin` prints, after its exit code if that is not 0. */
  async function admin(args: string, { data, databaseUrl } = place()): Promise<string> {
    const spies = [vi.spyOn(console, 'log'), vi.spyOn(console, 'error')];
    for (const spy of spies) spy.mockReturnValue();
    const where = databaseUrl ? ['--database-url', databaseUrl] : ['--data', data];
    await runCommand(['admin', ...args.split(' '), ...where]);
    const printed = [process.exitCode || [], ...spies.map((spy) => spy.mock.calls)]
      .flat(2)
      .join(' ');
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
    return printed;
  }

  it('erases for the owner or a reviewer, keeps only the id, and refuses every later write', async () => {
    const { urls, ada, reviewer } = await start();
    const bob = client(urls, await anonymousToken(urls));
    const { value: hers } = await ada.complete(
      (await ada.create({}, { key: 'a' })).value,
      finished,
    );
    const { value: his } = await bob.create({ name: 'Bob' });
    expect((await eraseOne(bob, hers.id)).code).toBe('NOT_FOUND');
    expect((await eraseOne(bob, 'nonsense')).code).toBe('NOT_FOUND');
    expect((await eraseAll(bob, `user:"${hers.user}"`)).code).toBe('FORBIDDEN');
    expect((await eraseAll(ada, 'name:""')).code).toBe('BAD_INPUT');
    expect((await eraseAll(ada, 'name:"another"')).value).toBe(0);
    expect((await ada.read(hers.id)).value).toEqual(hers);

    expect((await eraseOne(ada, hers.id)).value).toBe(true);
    expect((await eraseOne(ada, hers.id)).value).toBe(true);
    expect(await query('select * from oathglass_changes')).toEqual([]);
    expect(await query('select * from oathglass_erased')).toContainEqual({ id: hers.id });
    expect((await ada.read(hers.id)).code).toBe('NOT_FOUND');
    expect(await ada.create(finished, { key: 'a' })).toMatchObject(erased);
    expect(await ada.update(hers, {})).toMatchObject(erased);
    expect(await ada.complete(hers, finished)).toMatchObject(erased);
    // A browser whose token was revoked comes back as someone else, with the same outbox.
    expect(await bob.complete(hers, finished)).toMatchObject(erased);
    // The database itself refuses, for a create that was under way or a server of an earlier release.
    await expect(
      query(`insert into oathglass_responses values ('${hers.id}', 'ada', 'intake', '1', '{}')`),
    ).rejects.toThrow('erased');

    await ada.create();
    expect((await eraseAll(ada, 'name:"intake",keys:["late"]')).value).toBe(1);
    expect(await ada.create({}, { key: 'late' })).toMatchObject(erased);
    expect((await reviewer.list('everyone:true,name:"intake"')).value.items).toEqual([his]);
    expect((await eraseAll(reviewer, `user:"${his.user}"`)).value).toBe(1);
    expect(await summaryFor(reviewer)).toMatchObject({ started: 0, finished: 0 });
  });

  it('does not offer an erased response a new start under another version', async () => {
    const [first, second] = [(await intake('1')).quiz, (await intake('2', rewritten)).quiz];
    const { ada } = await start({}, fixedSource([second, first]));
    const { id } = (await ada.create({}, { version: '1' })).value;
    const move = () =>
      ada.ask(
        `mutation($asked:JSON){updateResponse(id:"${id}",revision:1,answers:{door:1},fingerprints:$asked){id}}`,
        { asked: { door: second.questions[0]?.fingerprint } },
      );
    expect(await move()).toMatchObject({ code: 'VERSION_CONFLICT', version: '2' });
    await eraseOne(ada, id);
    expect(await move()).toMatchObject(erased);
  });

  it('erases and keeps to a retention period by command, while the service runs', async () => {
    const { ada, reviewer } = await start();
    const drafts = [];
    for (let made = 0; made < 4; made++) drafts.push((await ada.create({ road: 0 })).value);
    const [named, old, aging, fresh] = drafts;
    const age = (id: string, days: number) =>
      query(
        `update oathglass_responses set updated_at = now() - interval '${days} days' where id = '${id}'`,
      );

    expect(await admin(`erase --response ${named.id}`)).toBe('Erased 1 response.');
    expect(await admin(`erase --response ${named.id}`)).toContain('already');
    expect(await admin('erase --response 7')).toMatch(/^1 No response has the id "7"/);
    expect(await admin('erase')).toBe('2 Give either --response or --user.');
    expect(await admin('retention', { data: temporaryFolder() })).toMatch(
      /^1 .* holds no database/,
    );

    await Promise.all([age(old.id, 31), age(aging.id, 29)]);
    expect(await admin('retention 30')).toMatch(/30 days.* Erased 1 older response\./);
    expect(await ada.update(old, {})).toMatchObject(erased);
    await age(aging.id, 31);
    await start();
    expect((await ada.list()).value.items).toEqual([fresh]);
    expect(await summaryFor(reviewer)).toMatchObject({ started: 1, stopped: { road: 1 } });

    expect(await admin('retention off')).toBe('Responses are kept until they are erased.');
    await age(fresh.id, 9000);
    await start();
    expect(await admin(`erase --user ${fresh.user}`)).toMatch(/^Erased 1 response of/);
  });

  it('revokes tokens that are in use, and issues a reviewer another, without a restart', async () => {
    const { urls, ada, reviewer } = await start({ jwtSecret, anonymous: true });
    const now = Math.floor(Date.now() / 1000);
    const host = async (claims: object) => client(urls, await hostToken({ ...claims }));
    const [staff, undated] = [
      await host({ role: 'reviewer', iat: now }),
      await host({ role: 'reviewer' }),
    ];
    const bob = await host({ sub: 'bob', iat: now });
    const codes = (...users: Client[]) =>
      Promise.all(users.map(async (user) => (await user.list()).code ?? 'ok'));
    expect(await codes(ada, reviewer, staff, undated, bob)).toEqual(Array(5).fill('ok'));

    await revokeTokens(databases[0], (await ada.create()).value.user);
    await revokeTokens(databases[0], 'eve');
    expect(await admin('revoke --reviewers')).toBe('Revoked the tokens of all reviewers.');
    expect(await codes(ada, reviewer, staff, undated)).toEqual(Array(4).fill('UNAUTHENTICATED'));
    const next = client(urls, await admin('reviewer-token'));
    expect(await codes(bob, next, await host({ sub: 'eve', iat: now + 600 }))).toEqual([
      'ok',
      'ok',
      'ok',
    ]);
    expect((await next.ask('{quizzes{name versions}}')).value).toEqual([
      { name: 'intake', versions: ['1'] },
    ]);
  });
}
