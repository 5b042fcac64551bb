import { expect, it, onTestFinished } from 'vitest';
import { Counter } from '../../balance/fast/Counter.ts';
import { readQuiz } from '../../compile/readQuiz.ts';
import { WorkerLane } from './WorkerLane.ts';

it('counts on another thread what this one counts', async () => {
  const { rules } = readQuiz('data/templates/rules').source;
  const lane = new WorkerLane(rules);
  onTestFinished(() => lane.close());
  const request = [
    { id: 0, setting: [] },
    { seed: 'block', plays: 500 },
  ];
  expect(await lane.count(...request)).toEqual(new Counter(rules).count(...request));
});
