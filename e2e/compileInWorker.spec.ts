import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { expect, test, type JSHandle } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import { bytesOf } from '../src/compile/bytes.ts';
import { compileQuiz } from '../src/node/compileQuiz.ts';
import { readFolder } from '../src/node/disk/readFolder.ts';

async function bundleWorker() {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      minify: false,
      lib: { entry: 'e2e/support/compileWorker.ts', formats: ['iife'], name: 'worker' },
    },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

async function inWorker(worker: JSHandle<Worker>, folder: string) {
  // Playwright carries a Uint8Array to the page, but not a Buffer.
  const files = [...(await readFolder(folder))].map(([path, content]) => [
    path,
    new Uint8Array(bytesOf(content)),
  ]);
  const json = await worker.evaluate(
    (thread, message) =>
      new Promise<string>((resolve, reject) => {
        thread.onmessage = ({ data }) => resolve(JSON.stringify(data));
        thread.onerror = (event) => reject(new Error(event.message));
        thread.postMessage(message);
      }),
    { name: basename(folder), files },
  );
  return JSON.parse(json);
}

/** Compiles from disk, and names each file from the quiz's folder down, as `memoryFiles` does. */
async function inNode(folder: string) {
  const { compiled, diagnostics } = await compileQuiz(folder);
  const json = JSON.stringify({
    quiz: compiled?.quiz,
    translations: compiled?.translations,
    diagnostics: diagnostics.map((each) => ({
      ...each,
      file: relative(dirname(folder), each.file).replaceAll(sep, '/'),
    })),
  });
  return JSON.parse(json);
}

/** A copy of the class quiz with a misspelt operator in one file and broken JSON in another. */
function faultyQuiz(folder: string) {
  cpSync('data/classes', folder, { recursive: true });
  const results = join(folder, 'results.json');
  writeFileSync(results, readFileSync(results, 'utf8').replace('"top_is"', '"top_si"'));
  writeFileSync(join(folder, 'locales/zh-CN.json'), '{\n  "标题": 誓约\n}');
  return folder;
}

test('a worker compiles the same rules, words and diagnostics as Node', async ({ page }) => {
  const worker = await page.evaluateHandle(
    (code) => new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))),
    await bundleWorker(),
  );
  const compare = async (folder: string) => {
    const [found, expected] = await Promise.all([inWorker(worker, folder), inNode(folder)]);
    expect(found, folder).toEqual(expected);
    return found;
  };

  for (const name of ['classes', 'ship', 'healer']) {
    const { quiz, translations } = await compare(join('data', name));
    expect(quiz.name).toBe(name);
    expect(translations).toContainEqual(expect.objectContaining({ locale: 'zh-CN' }));
  }

  const { quiz, diagnostics } = await compare(faultyQuiz(test.info().outputPath('faulty')));
  expect(quiz).toBeUndefined();
  for (const file of ['faulty/results.json', 'faulty/locales/zh-CN.json'])
    expect(diagnostics).toContainEqual(expect.objectContaining({ severity: 'error', file }));
});
