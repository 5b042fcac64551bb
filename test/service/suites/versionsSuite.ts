import { expect, it, onTestFinished, vi } from 'vitest';
import { folderStore } from '../../../src/node/stores/folderStore.ts';
import { publishQuiz } from '../../../src/publish/store/publishQuiz.ts';
import { fixedSource, storeSource } from '../../../src/server/quizzes/sources.ts';
import { temporaryFolder } from '../../support/quizFolder.ts';
import { anonymousToken, client } from '../client.ts';
import { finished, intake, rewritten } from '../intake.ts';
import type { Start } from '../rig.ts';

const folderOf = async (...args: Parameters<typeof intake>) =>
  fixedSource([(await intake(...args)).quiz]);

/** Which version a response is checked against. */
export function versionsSuite(start: Start): void {
  it('begins new responses on a newly published version, and keeps old ones on theirs', async () => {
    const store = folderStore(temporaryFolder());
    const { ada } = await start({}, storeSource(store));
    expect((await ada.create()).code).toBe('UNKNOWN_QUIZ');
    await publishQuiz(await intake('1'), store);
    const { value: old } = await ada.create({ road: 1 }, { key: 'old' });
    await publishQuiz(await intake('2', rewritten), store);

    expect((await ada.create({ door: 1 })).value.version).toBe('2');
    expect((await ada.create({ road: 1 }, { key: 'old' })).value).toEqual(old);
    expect((await ada.update(old, { door: 1 })).code).toBe('INVALID_ANSWERS');
    expect((await ada.complete(old, finished)).value.version).toBe('1');
    expect((await ada.create({}, { version: '../intake/1' })).code).toBe('UNKNOWN_QUIZ');
  });

  it.each([
    ['1', '2'],
    [undefined, undefined],
  ])('finishes a response after its folder went from version %s to %s', async (from, to) => {
    const before = await start({}, await folderOf(from));
    const token = await anonymousToken(before.urls);
    const { value: old } = await client(before.urls, token).create();
    const ada = client((await start({}, await folderOf(to, rewritten))).urls, token);
    expect((await ada.complete(old, finished)).value.version).toBe(old.version);
    expect((await ada.create({ door: 0 })).value.version).not.toBe(old.version);
  });

  it('refuses other questions under a version that is in use, but not a new title', async () => {
    await (await start()).ada.create();
    await start({}, await folderOf('1', { 'quiz.json': { title: 'New', version: '1' } }));
    await expect(start({}, await folderOf('1', rewritten))).rejects.toThrow('Raise "version"');

    const store = folderStore(temporaryFolder());
    await publishQuiz(await intake('1', rewritten), store);
    const { ada } = await start({}, storeSource(store));
    expect((await ada.create()).code).toBe('VERSION_CONFLICT');
  });

  it('goes on with the versions in use while the store is down', async () => {
    await (await start()).ada.create();
    const log = vi.spyOn(console, 'error').mockReturnValue();
    onTestFinished(() => log.mockRestore());
    const { ada } = await start({}, storeSource({ read: () => Promise.reject(new Error('down')) }));
    expect((await ada.create({}, { version: '1' })).value.revision).toBe(1);
    expect((await ada.create()).code).toBe('UNAVAILABLE');
  });
}
