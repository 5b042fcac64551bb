import { loadMaker } from '../src/node/makerSite/loadMaker.ts';
import type { Benchmark } from './benchmark.ts';
import { serving } from './serving.ts';

/** The time from `npm start` to the landing page's HTML. It writes `dist/`, as that command does. */
export const run: Benchmark = async () => {
  // An install leaves the maker built.
  await loadMaker();
  const started = performance.now();
  const { url, stop } = await serving('npm', ['start', '--', '--port', '0']);
  try {
    const page = await (await fetch(url)).text();
    if (!page.includes('<h1')) throw new Error(`${url} is not the landing page.`);
    const seconds = (performance.now() - started) / 1000;
    return [{ what: '`npm start` to a served page', figure: `${seconds.toFixed(1)} s` }];
  } finally {
    stop();
  }
};
