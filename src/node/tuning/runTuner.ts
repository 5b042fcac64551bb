import { availableParallelism } from 'node:os';
import { matchingOf } from '../../engine/matchings/all.ts';
import { tune, type TuneOptions, type Tuning } from '../../balance/tune/tune.ts';
import type { Rules } from '../../engine/rules.ts';
import { sayShare } from '../../balance/wording/figures.ts';
import { counted } from '../../words/counted.ts';
import { WorkerThread } from './WorkerThread.ts';

/** Tunes on some threads, this one among them, with progress on stderr. 0 threads is all cores. */
export async function runTuner(
  rules: Rules,
  options: TuneOptions,
  threadCount: number,
): Promise<Tuning> {
  const others = (threadCount || availableParallelism()) - 1;
  const threads = Array.from({ length: others }, () => new WorkerThread(rules, options.crowd));
  const started = performance.now();
  let shown = -Infinity;
  const onProgress: TuneOptions['onProgress'] = ({ miss, byRule, changes }) => {
    const seconds = (performance.now() - started) / 1000;
    if (seconds - shown < 1) return;
    shown = seconds;
    const ruled = matchingOf(rules).usesConditions ? `, ${sayShare(byRule, 1)} by rule` : '';
    const state = `worst miss ${miss.toFixed(2)} points${ruled}, ${counted(changes, 'change')}`;
    console.error(`${seconds.toFixed(1).padStart(6)} s  ${state}`);
  };
  try {
    return await tune(rules, { onProgress, ...options, threads });
  } finally {
    await Promise.all(threads.map((thread) => thread.close()));
  }
}
