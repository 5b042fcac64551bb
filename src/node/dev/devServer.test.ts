import { once } from 'node:events';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { basename, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { quizFolder, temporaryFolder } from '../../../test/support/quizFolder.ts';
import { devServer } from './devServer.ts';

const shell = new Map([
  ['index.html', '<head><!--site-head--></head><body></body>'],
  ['parts/boot.js', ''],
  ['parts/prerender.js', 'var part = { prerender: () => "" }'],
  ['assets/site-0.css', ''],
]);

async function serve(source: string[] | string) {
  const { url, close } = await devServer({ shell, source, port: 0 });
  onTestFinished(close);
  const page = async () => (await fetch(url)).text();
  return {
    url,
    page,
    shows: (text: string) => expect.poll(page, { timeout: 60_000 }).toContain(text),
  };
}

describe('the dev server', () => {
  it('waits for a folder that is not there yet, and outlives its replacement', async () => {
    const folder = join(temporaryFolder(), 'later');
    const { shows } = await serve([folder]);
    await shows('there is no such folder');
    renameSync(quizFolder(), folder);
    await shows('<title>Small');
    const next = quizFolder({ 'quiz.json': { title: 'Second' } });
    rmSync(folder, { recursive: true });
    renameSync(next, folder);
    await shows('<title>Second');
    writeFileSync(join(folder, 'quiz.json'), '{ "title": "Third" }');
    await shows('<title>Third');
  });

  it('follows a quiz that is added to site.json', async () => {
    const quiz = quizFolder();
    const site = join(temporaryFolder({ 'site.json': '{' }), 'site.json');
    const { shows } = await serve(site);
    await shows('site.json:1:2: error');
    writeFileSync(site, JSON.stringify({ quizzes: [`../${basename(quiz)}`] }));
    await shows('<title>Small');
    writeFileSync(join(quiz, 'quiz.json'), '{ "title": "Edited" }');
    await shows('<title>Edited');
  });

  it('serves no source file, and answers only to its own name', async () => {
    const { url } = await serve([quizFolder()]);
    expect((await fetch(`${url}questions.json`)).status).toBe(404);
    const [response] = await once(get(url, { headers: { host: 'other.test' } }), 'response');
    expect(response.resume().statusCode).toBe(403);
  });

  it('refuses a port that is in use', async () => {
    const source = [quizFolder()];
    const port = Number(new URL((await serve(source)).url).port);
    await expect(devServer({ shell, source, port })).rejects.toThrow(/is in use/);
  });
});
