import { expect, it } from 'vitest';
import { answerFault } from '../../engine/answerFault.ts';
import { seededRandom } from '../../engine/random.ts';
import { forgetShuffleSeed, shuffleSeedOf } from '../attempt/shuffleSeed.ts';
import { answerForDigit } from './answerForDigit.ts';
import { optionOrder } from './optionOrder.ts';
import { settleExclusive } from './settleExclusive.ts';

const options = ['a', 'none', 'b', 'c'].map((text) => ({ text, exclusive: text === 'none' }));
const multi = { id: 'q', type: 'multi', shuffle: true, options };

it('gives each order about as often as another, with the exclusive option last', () => {
  const orders = Array.from({ length: 1200 }, (_, seed) => optionOrder(multi, () => `${seed}`));
  const groups = new Map();
  for (const order of orders) groups.set(order.join(''), (groups.get(order.join('')) ?? 0) + 1);
  expect([...groups.keys()].sort()).toEqual(['0231', '0321', '2031', '2301', '3021', '3201']);
  for (const count of groups.values()) expect(Math.abs(count - 200)).toBeLessThan(50);
});

it('keeps the file’s order, and asks for no seed, unless a question shuffles', () => {
  expect(optionOrder({ ...multi, shuffle: false }, expect.unreachable)).toEqual([0, 1, 2, 3]);
});

it('keeps a seed until it is forgotten, even without storage', () => {
  const seed = shuffleSeedOf('attempt');
  expect(shuffleSeedOf('attempt')).toBe(seed);
  forgetShuffleSeed('attempt');
  expect(shuffleSeedOf('attempt')).not.toBe(seed);
});

it('gives the option that is shown in a digit’s place', () => {
  const answers = [0, 1, 2, 4, 5].map((digit) =>
    answerForDigit({ ...multi, type: 'choice' }, [2, 0, 3, 1], digit),
  );
  expect(answers).toEqual([undefined, 2, 0, 1, undefined]);
});

it('clears the others for an exclusive option, and it for any other', () => {
  expect(settleExclusive(multi, [0, 2], [0, 1, 2])).toEqual([1]);
  expect(settleExclusive(multi, [1], [1, 3])).toEqual([3]);
  expect(settleExclusive(multi, [0], [0, 3])).toEqual([0, 3]);
  expect(settleExclusive(multi, undefined, [0, 1])).toEqual([0, 1]);
});

it('never leaves a fault, whatever is ticked and unticked in turn', () => {
  const random = seededRandom('ticks');
  let ticked = [];
  for (let turn = 0; turn < 200; turn++) {
    const index = Math.floor(random() * 4);
    const toggled = [0, 1, 2, 3].filter((each) => ticked.includes(each) !== (each === index));
    ticked = settleExclusive(multi, ticked, toggled);
    expect(ticked.includes(index)).toBe(toggled.includes(index));
    expect(answerFault(multi, ticked)).toBeUndefined();
  }
});
