import { expect, it, onTestFinished } from 'vitest';
import { OutcomeCounter } from '../../balance/tune/counting/OutcomeCounter.ts';
import { readQuiz } from '../disk/readQuiz.ts';
import { WorkerThread } from './WorkerThread.ts';

it('counts on another thread what this one counts', async () => {
  const { rules } = readQuiz('data/templates/rules').source;
  const thread = new WorkerThread(rules);
  onTestFinished(() => thread.close());
  const request = [
    { id: 0, values: [] },
    { seed: 'block', plays: 500 },
  ];
  expect(await thread.count(...request)).toEqual(new OutcomeCounter(rules).count(...request));
});
