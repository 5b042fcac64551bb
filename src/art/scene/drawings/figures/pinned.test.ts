import { expect, it } from 'vitest';
import { pinned } from './pinned.ts';

it('moves every pair of a path, however it is separated', () => {
  expect(pinned('M10-2.5L-14 12Q0 0 1 1Z', 5, 1)).toBe('M15-1.5L-9 13Q5 1 6 2Z');
});

it('tilts clockwise and scales about the pin', () => {
  expect(pinned('M10 0L0 10Z', 30, 40, 90, 2)).toBe('M30 60L10 40Z');
});
