import { exportJWK, generateKeyPair, SignJWT, type JWTPayload } from 'jose';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { openStore, openWritableStore } from '../../src/node/stores/openStore.ts';
import { publishQuiz } from '../../src/publish/store/publishQuiz.ts';
import type { Database } from '../../src/server/database/Database.ts';
import { openDatabase } from '../../src/server/database/openDatabase.ts';
import { storeSource } from '../../src/server/quizzes/sources.ts';
import { loopbackServer } from '../support/loopbackServer.ts';
import { temporaryFolder } from '../support/quizFolder.ts';
import { withEmptyCluster } from '../support/emptyCluster.ts';
import { client, hostToken, jwtSecret } from './client.ts';
import { intake } from './intake.ts';
import { serveAll, type Start } from './rig.ts';

const folder = mkdtempSync(join(tmpdir(), 'oathglass-'));
let database: Database;
let log: string[];
const start: Start = (settings, source) => serveAll([database], settings, source);

beforeAll(async () => {
  database = await openDatabase(undefined, await withEmptyCluster(folder));
  vi.useFakeTimers({ toFake: ['Date'] });
  vi.spyOn(console, 'error').mockImplementation((line: string) => log.push(line));
});
beforeEach(async () => {
  await database.query('delete from oathglass_responses');
  await database.query('delete from oathglass_versions');
  // An hour on, the warnings of the last test are forgotten.
  vi.setSystemTime(Date.now() + 3_600_000);
  log = [];
});
afterAll(async () => {
  vi.useRealTimers();
  await database.close();
  rmSync(folder, { recursive: true });
});

/** Makes a mistake twice, and expects one line about it. Gives the second reply. */
async function warned<T>(line: RegExp, mistake: () => Promise<T>): Promise<T> {
  log = [];
  await mistake();
  const reply = await mistake();
  expect(log).toEqual([expect.stringMatching(line)]);
  expect(log[0]).not.toContain('\n');
  return reply;
}

function post(url: string, headers = {}, body = '{"query":"{__typename}"}'): Promise<Response> {
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });
}

async function keySet() {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const keys = [{ ...(await exportJWK(publicKey)), kid: 'ours' }];
  return {
    jwksUrl: await loopbackServer((_, response) => response.end(JSON.stringify({ keys }))),
    sign: (claims: JWTPayload, kid = 'ours') =>
      new SignJWT({ sub: 'ada', role: 'reviewer', exp: Date.now() / 1000 + 60, ...claims })
        .setProtectedHeader({ alg: 'ES256', kid })
        .sign(privateKey),
  };
}

const readAll = (urls: string[], token?: string) => async () =>
  (await client(urls, token).list('everyone:true,name:"intake"')).code;

describe('tokens', () => {
  it("refuses a key set's token for any audience when none is named, and says so", async () => {
    const { jwksUrl, sign } = await keySet();
    const { urls } = await start({ jwksUrl, anonymous: true });
    const atStart = log.join();
    for (const aud of ['other-app', ['one', 'two'], [], '']) {
      const ask = readAll(urls, await sign({ aud }));
      expect(await ask()).toBe('UNAUTHENTICATED');
    }
    expect(atStart).toMatch(/--jwks-url.*--jwt-audience/);
    await warned(/"ours".*--jwt-audience/, readAll(urls, await sign({ aud: 'ours' })));
    expect(await readAll(urls, await sign({}))()).toBeUndefined();
  });

  it("takes a key set's token only with the audience, the issuer and an expiry", async () => {
    const { jwksUrl, sign } = await keySet();
    const named = { jwtAudience: 'forms', jwtIssuer: 'guild' };
    const { urls } = await start({ jwksUrl, anonymous: true, ...named });
    expect(log).toEqual([]);
    const good = { aud: ['forms', 'other'], iss: 'guild' };
    expect(await readAll(urls, await sign(good))()).toBeUndefined();
    for (const [line, token] of [
      [/no "exp"/, await sign({ ...good, exp: undefined })],
      [/"other".*--jwt-audience.*"forms"/, await sign({ ...good, aud: 'other' })],
      [/no "aud".*--jwt-audience/, await sign({ ...good, aud: undefined })],
      [/"guild\/".*--jwt-issuer.*"guild"/, await sign({ ...good, iss: 'guild/' })],
      [/clock/, await sign({ ...good, nbf: Date.now() / 1000 + 30 })],
      [/"sub"/, await sign({ ...good, sub: undefined })],
      [/no key.*--jwks-url/, await sign(good, 'theirs')],
      [/algorithm.*--jwt-secret/, await hostToken(good)],
    ] as const) {
      expect(await warned(line, readAll(urls, token))).toBe('UNAUTHENTICATED');
    }
  });

  it("still takes a secret's token with any audience and no expiry", async () => {
    const { urls } = await start({ jwtSecret, anonymous: true });
    const token = await hostToken({ aud: 'authenticated', role: 'reviewer' });
    expect(await readAll(urls, token)()).toBeUndefined();
    expect(await readAll(urls, await hostToken({ exp: 1 }))()).toBe('UNAUTHENTICATED');
    expect(log).toEqual([]);
  });

  it('names the setting that a refused user needs', async () => {
    const [open, hosted] = [await start(), await start({ jwtSecret })];
    const token = await hostToken();
    await warned(/--jwt-secret or --jwks-url/, readAll(open.urls, token));
    await warned(/Authorization/, readAll(open.urls));
    await warned(/signature.*--jwt-secret/, readAll(hosted.urls, await hostToken({}, 'other')));
    await warned(/--reviewer-role.*--role-claim/, readAll(hosted.urls, token));
    vi.setSystemTime(Date.now() + 3_600_000);
    await warned(/--anonymous/, () => client(hosted.urls).ask('mutation{anonymousToken}'));
    const headers = { authorization: `Bearer ${token}` };
    await warned(/--reviewer-role/, () => fetch(`${hosted.url}/export.csv`, { headers }));
  });

  it('names a key set that cannot be fetched', async () => {
    const { sign } = await keySet();
    const jwksUrl = await loopbackServer((_, response) => response.writeHead(404).end());
    const { urls } = await start({ jwksUrl, jwtAudience: 'forms' });
    expect(await warned(/--jwks-url/, readAll(urls, await sign({})))).toBe('UNAVAILABLE');
  });
});

describe('requests', () => {
  it('names an origin that is not listed, from the preflight on', async () => {
    const { url } = await start();
    const asked = { method: 'OPTIONS', headers: { origin: 'https://quiz.example.org' } };
    await warned(/"https:\/\/quiz.example.org".*--origins/, () => fetch(`${url}/graphql`, asked));
  });

  it('names a wrong path and each limit', async () => {
    const { url, ada } = await start({ maxBody: 500, maxDepth: 2 });
    await warned(/"\/api\/graphql".*proxy/, () => post(`${url}/api/graphql?token=secret`));
    await warned(/--max-body/, () => ada.create({ name: 'x'.repeat(500) }));
    await warned(/--max-depth/, () => ada.list());
    const limited = await start({ rateLimit: 1 });
    await warned(/--rate-limit/, () => post(`${limited.url}/graphql`));
  });

  it.each([
    [0, '192.0.2.1', /--trust-proxy is 0/],
    [2, '192.0.2.1', /fewer.*--trust-proxy/],
    [1, '192.0.2.1, 10.0.0.7', /private.*--trust-proxy/],
    [1, 'unknown', /not an IP address.*--trust-proxy/],
  ])('doubts --trust-proxy %i on seeing %s', async (trustProxy, forwarded, line) => {
    const { url } = await start({ trustProxy });
    // The rig has sent a request of its own, with no such header.
    vi.setSystemTime(Date.now() + 3_600_000);
    await warned(line, () => post(`${url}/graphql`, { 'x-forwarded-for': forwarded }));
  });

  it.each([
    ['192.0.2.1:5001', '192.0.2.1:5002', 429],
    ['192.0.2.1', '::ffff:192.0.2.1', 429],
    ['192.0.2.1', '[::FFFF:c000:201]:443', 429],
    ['::ffff:192.0.2.1:5001', '192.0.2.1', 429],
    ['[2001:db8::1]:5001', '[2001:db8::1]', 429],
    ['2001:db8:0:1::1', '2001:0DB8:0000:0001:ffff:1:2:3', 429],
    ['2001:db8:0:1:a:b:c:d:50001', '2001:db8:0:1::2', 429],
    ['fe80::1%eth0', 'fe80::2', 429],
    ['_hidden1', '_hidden2', 429],
    ['192.0.2.1:5001', '192.0.2.2:5001', 200],
    ['::ffff:192.0.2.1', '::ffff:192.0.2.2', 200],
    ['2001:db8:0:1::1', '2001:db8:0:2::1', 200],
  ])('after %s has used its limit, answers %s with %i', async (first, second, status) => {
    const { url } = await start({ rateLimit: 1, trustProxy: 1 });
    await post(`${url}/graphql`, { 'x-forwarded-for': first });
    expect((await post(`${url}/graphql`, { 'x-forwarded-for': second })).status).toBe(status);
  });

  it('gives a code to variables that are missing or mistyped', async () => {
    const { url, ada } = await start();
    const query = 'query($name:String!,$status:Status){responses(name:$name,status:$status){next}}';
    for (const variables of [undefined, { name: null }, { name: 1 }, { name: 'a', status: 'X' }]) {
      expect(await ada.ask(query, variables)).toMatchObject({ status: 400, code: 'BAD_INPUT' });
    }
    for (const more of [{ variables: [] }, { variables: 'x' }, { operationName: 1 }]) {
      const reply = await post(`${url}/graphql`, {}, JSON.stringify({ query, ...more }));
      expect((await reply.json()).errors[0].extensions.code).toBe('BAD_INPUT');
    }
    const nulled = 'query($name:String="a"){quiz(name:$name){name}}';
    expect((await ada.ask(nulled, { name: null })).code).toBe('BAD_INPUT');
    expect((await ada.ask('subscription{a}')).code).toMatch(/BAD_INPUT|VALIDATION/);
    expect(log).toEqual([]);
  });

  it('refuses very deep values for good', async () => {
    const { url, ada, reviewerToken } = await start();
    const create = (value: string) =>
      `{createResponse(key:"k",name:"intake",answers:${value}){id}}`;
    const list = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    for (const query of [
      `mutation${create('['.repeat(1900))}`,
      `mutation${create(list(900))}`,
      `mutation${create('{a:'.repeat(600))}`,
      `mutation($a:${'['.repeat(1900)}`,
    ]) {
      expect((await ada.ask(query)).code).toBe('QUERY_TOO_COMPLEX');
    }
    const query = JSON.stringify(`mutation($a:JSON)${create('$a')}`);
    const body = `{"query":${query},"variables":{"a":{"kit":${list(100_000)}}}}`;
    const reply = await post(`${url}/graphql`, { authorization: `Bearer ${reviewerToken}` }, body);
    expect((await reply.json()).errors[0].extensions.code).toBe('QUERY_TOO_COMPLEX');
    const brackets = `mutation${create(`{name:"${'['.repeat(40)}"}`)}`;
    expect((await ada.ask(brackets)).code).toBeUndefined();
    expect((await ada.ask('{a(b:"')).code).toBe('GRAPHQL_PARSE_FAILED');
    expect(log).toEqual([]);
  });
});

describe('quizzes', () => {
  it('names a quiz or version that it lacks, without letting the name forge a line', async () => {
    const { ada } = await start();
    await warned(/"a\\nStopped\.".*restart/, () => ada.create({}, { name: 'a\nStopped.' }));
    await warned(/"intake" at version "7".*restart/, () => ada.create({}, { version: '7' }));
  });

  it.each(['HTTP', 'S3'])('takes a 403 from a store over %s for an outage', async (kind) => {
    vi.stubEnv('AWS_EC2_METADATA_DISABLED', 'true');
    vi.stubEnv('AWS_ACCESS_KEY_ID', 'test');
    vi.stubEnv('AWS_SECRET_ACCESS_KEY', 'test');
    vi.stubEnv('AWS_PROFILE', undefined);
    const root = temporaryFolder();
    const files = await openWritableStore(join(root, 'forms'));
    for (const version of ['1', '2']) await publishQuiz(await intake(version), files);
    let isForbidden = false;
    const url = await loopbackServer(async ({ url = '' }, response) => {
      const refuse = (status: number, code: string) =>
        response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
      const content = await readFile(join(root, url.replace(/\?.*/, ''))).catch(() => undefined);
      if (isForbidden) refuse(403, 'AccessDenied');
      else if (content) response.end(content);
      else refuse(404, 'NoSuchKey');
    });
    const store = await (kind === 'S3' ? openStore('s3://forms', url) : openStore(`${url}/forms`));
    await (await start({}, storeSource(store))).ada.create({}, { version: '1' });
    const { ada } = await start({}, storeSource(store));

    isForbidden = true;
    expect((await ada.create({}, { version: '2' })).code).toBe('UNAVAILABLE');
    vi.setSystemTime(Date.now() + 3_600_000);
    expect((await warned(/(403|AccessDenied).*--store/, () => ada.create())).code).toBe(
      'UNAVAILABLE',
    );
    expect((await ada.create({}, { version: '1' })).value.version).toBe('1');
    isForbidden = false;
    expect((await ada.create({}, { version: '2' })).value.version).toBe('2');
    const absent = await warned(/"other".*publish/, () => ada.create({}, { name: 'other' }));
    expect(absent.code).toBe('UNKNOWN_QUIZ');
  });
});

it('does not start on a data folder that cannot be made', async () => {
  const file = join(temporaryFolder({ plain: 'text' }), 'plain');
  await expect(openDatabase(undefined, join(file, 'data'))).rejects.toThrow('--data');
});
