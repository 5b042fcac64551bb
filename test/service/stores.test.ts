import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import S3rver from 's3rver';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { isHigher } from '../../src/format/versionOrder.ts';
import { openStore, openWritableStore } from '../../src/node/stores/openStore.ts';
import { publishQuiz } from '../../src/publish/store/publishQuiz.ts';
import { readLatest, readPublished } from '../../src/publish/store/readPublished.ts';
import type { WritableStore } from '../../src/publish/store/Store.ts';
import { loopbackServer } from '../support/loopbackServer.ts';
import { temporaryFolder } from '../support/quizFolder.ts';
import { run } from '../support/run.ts';
import { intake, intakeFolder, rewritten } from './intake.ts';

beforeAll(() => {
  vi.stubEnv('AWS_EC2_METADATA_DISABLED', 'true');
  vi.stubEnv('AWS_ACCESS_KEY_ID', 'S3RVER');
  vi.stubEnv('AWS_SECRET_ACCESS_KEY', 'S3RVER');
  vi.stubEnv('AWS_PROFILE', undefined);
  vi.stubEnv('AWS_SESSION_TOKEN', undefined);
});

async function startS3(): Promise<string> {
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: temporaryFolder(),
    configureBuckets: [{ name: 'forms', configs: [] }],
  });
  const { port } = await server.run();
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${port}`;
}

/** s3rver ignores the conditions on a write, so races run against this much of S3 instead. */
function startConditionalS3(quirk?: 'bare tags' | 'no tags' | 'no conditions'): Promise<string> {
  const objects = new Map<string, { body: string; etag: string }>();
  let writes = 0;
  return loopbackServer(async (request, response) => {
    const [body, key] = [await text(request), request.url?.split('?')[0] ?? ''];
    const found = objects.get(key);
    const refuse = (status: number, code: string) =>
      response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);
    if (request.method === 'GET') {
      return found
        ? response.setHeader('etag', found.etag).end(found.body)
        : refuse(404, 'NoSuchKey');
    }
    const { 'if-match': tag, 'if-none-match': none } = request.headers;
    if (quirk === 'no conditions' && (tag ?? none)) return refuse(501, 'NotImplemented');
    const wanted = quirk === 'bare tags' ? found?.etag.slice(1, -1) : found?.etag;
    if ((none && found) || (tag && (quirk === 'no tags' || tag !== wanted)))
      return refuse(412, 'PreconditionFailed');
    objects.set(key, { body, etag: `"${++writes}"` });
    return response.end();
  });
}

const inFolder = () => openWritableStore(temporaryFolder());
const inBucket = (start: () => Promise<string>) => async () =>
  openWritableStore('s3://forms/some/prefix/', await start());

const failing = (store: WritableStore, method: 'write' | 'update'): WritableStore => ({
  ...store,
  [method]: () => Promise.reject(new Error('cut')),
});

describe.each([
  ['a folder', inFolder],
  ['S3', inBucket(startS3)],
])('publishing to %s', (_, open) => {
  it('takes the same source again as it is, and refuses other content', async () => {
    const store = await open();
    const compiled = await intake('1.0');
    const first = await publishQuiz(compiled, store);
    const again = await publishQuiz(await intake('1.0'), failing(store, 'write'));
    expect(again).toEqual({ ...first, isNew: false });
    await expect(publishQuiz(await intake('1.0', rewritten), store)).rejects.toThrow(
      'never changes',
    );
    expect(await readPublished(store, 'intake', '1.0')).toEqual(compiled.quiz);
    expect(await store.read(`intake/1.0/${compiled.quiz.art.emblem}`)).toContain('<svg');
  });

  it('moves latest back only when told to, and then leaves it there', async () => {
    const store = await open();
    const [nine, ten] = [await intake('9'), await intake('10')];
    for (const each of [nine, ten, nine]) await publishQuiz(each, store);
    expect(await readLatest(store, 'intake')).toBe('10');
    await publishQuiz(nine, store, { asLatest: true });
    await publishQuiz(ten, store);
    expect(await readLatest(store, 'intake')).toBe('9');
  });

  it('shows nothing of an interrupted publish, which only the same content can finish', async () => {
    const store = await open();
    const compiled = await intake('1');
    await expect(publishQuiz(compiled, failing(store, 'write'))).rejects.toThrow('cut');
    expect(await readPublished(store, 'intake', '1')).toBeUndefined();
    await expect(publishQuiz(await intake('1', rewritten), store)).rejects.toThrow('interrupted');
    await expect(publishQuiz(compiled, failing(store, 'update'))).rejects.toThrow('cut');
    expect(await readLatest(store, 'intake')).toBeUndefined();
    await publishQuiz(compiled, store);
    expect(await readLatest(store, 'intake')).toBe('1');
  });
});

it.each([
  ['a folder', inFolder],
  ['S3', inBucket(startConditionalS3)],
  ['Ceph', inBucket(() => startConditionalS3('bare tags'))],
])('lets one of two racing contents into %s, and ends on the highest version', async (_, open) => {
  const store = await open();
  const rivals = [await intake('1'), await intake('1', rewritten)];
  const tries = await Promise.allSettled(rivals.map((each) => publishQuiz(each, store)));
  const winners = rivals.filter((_, place) => tries[place]?.status === 'fulfilled');
  expect(winners.map(({ quiz }) => quiz)).toEqual([await readPublished(store, 'intake', '1')]);

  const later = await Promise.all(['4', '3', '2'].map((version) => intake(version)));
  await Promise.all(later.map((each) => publishQuiz(each, store)));
  expect(await readLatest(store, 'intake')).toBe('4');
});

it.each([
  ['Ceph', 'bare tags', 0],
  ['a server that matches no tag', 'no tags', 1],
  ['Backblaze B2', 'no conditions', 1],
] as const)('publishes to %s, and warns if races go unguarded', async (_, quirk, warnings) => {
  const warn = vi.fn();
  const store = await openWritableStore('s3://forms', await startConditionalS3(quirk), warn);
  for (const version of ['1', '2']) await publishQuiz(await intake(version), store);
  expect(await readLatest(store, 'intake')).toBe('2');
  await expect(publishQuiz(await intake('2', rewritten), store)).rejects.toThrow('never changes');
  expect(warn.mock.calls).toEqual(
    Array(warnings).fill([expect.stringContaining('one job at a time')]),
  );
});

it('names the bucket that is missing', async () => {
  const store = await openWritableStore('s3://missing', await startS3());
  await expect(readLatest(store, 'intake')).rejects.toThrow(/s3:\/\/missing: .*NoSuchBucket/);
});

it.each([undefined, '../1', 'latest', '1/2', '1.'])('refuses the version %s', async (version) => {
  await expect(publishQuiz(await intake(version), await inFolder())).rejects.toThrow(/version/);
});

it('orders versions by their numbers, with a release above its previews', () => {
  const rising = [
    '1',
    '1.9',
    '1.10',
    '2.0-beta.2',
    '2.0-beta.10',
    '2.0',
    '2026-01-05',
    '2026-02-01',
  ];
  for (const [i, a] of rising.entries()) {
    for (const [j, b] of rising.entries()) expect(isHigher(a, b), `${a}, ${b}`).toBe(i > j);
  }
});

it('reads over HTTP what the command published', async () => {
  const folder = temporaryFolder();
  const { status, stdout } = await run(['publish', intakeFolder('1'), '--to', folder]);
  expect([status, JSON.parse(stdout).latest]).toEqual([0, '1']);
  const url = await loopbackServer(({ url = '' }, response) =>
    readFile(join(folder, url.replace('/store', ''))).then(
      (content) => response.end(content),
      () => response.writeHead(404).end(),
    ),
  );
  const store = await openStore(`${url}/store`);
  expect(await readLatest(store, 'intake')).toBe('1');
  expect(await readPublished(store, 'intake', '1')).toEqual((await intake('1')).quiz);
  expect(await readPublished(store, 'intake', '2')).toBeUndefined();
});

it('keeps control characters in a refusal from reaching the terminal', async () => {
  const { status, stderr } = await run(['publish', intakeFolder('1'), '--to', 'odd://\u001b[2J']);
  expect(status).toBe(1);
  expect(stderr).toContain('"odd://\\x1b[2J" cannot be written to');
});

it('takes neither a plain file nor an overlong name for a quiz, nor a file for a store', async () => {
  const folder = temporaryFolder({ README: 'text' });
  const store = await openStore(folder);
  for (const name of ['README', '守'.repeat(200)]) {
    expect(await readLatest(store, name)).toBeUndefined();
  }
  await expect(openStore(join(folder, 'README'))).rejects.toThrow('There is no store');
});
