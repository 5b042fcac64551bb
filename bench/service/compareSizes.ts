import type { Figure } from '../benchmark.ts';
import { percentile } from './percentile.ts';

const samples = 200;

/** Times one request on a table of some rows and on one of ten times as many, in turns. */
export async function compareSizes(
  what: string,
  rows: number,
  requests: (() => Promise<void>)[],
): Promise<Figure> {
  const sides = requests.map((request) => ({ request, times: [] as number[] }));
  for (let sample = 0; sample < samples * 2; sample++) {
    for (const { request, times } of sides) {
      const sent = performance.now();
      await request();
      // The first half warms up.
      if (sample >= samples) times.push(performance.now() - sent);
    }
  }
  const [few = NaN, many = NaN] = sides.map(({ times }) => percentile(times, 0.5));
  return {
    what: `${what}, median`,
    figure: `${few.toFixed(2)} ms at ${rows} rows, ${many.toFixed(2)} ms at ${rows * 10}`,
    target: { text: 'within 25%', isMet: many <= few * 1.25 },
  };
}
