import { expect, it } from 'vitest';
import { speaker } from '../../../words/speaker.ts';
import { mostMembers, seatsOf } from '../members.ts';
import { arrange } from './places.ts';
import { windowLayout } from './windowLayout.ts';

it('gives every member a light, and one to the next friend while there is room', () => {
  for (let count = 0; count <= mostMembers; count++) {
    for (const isWide of [false, true]) {
      const seats = Array.from({ length: count }, (_, number) => ({ number }));
      const { columns, places } = arrange(seats, count < mostMembers, isWide);
      expect(places.filter((place) => place !== 'spare')).toEqual(
        count < mostMembers ? [...seats, 'next'] : seats,
      );
      expect(places.length % columns).toBe(0);
    }
  }
});

it.each([2, 3, 4])('keeps the circles over %i lights apart', (columns) => {
  const { rose, foils } = windowLayout(columns, 1);
  expect(foils.length).toBeGreaterThan(1);
  for (const [index, a] of foils.entries())
    for (const b of [rose, ...foils.slice(0, index)])
      expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(a.radius + b.radius);
});

it('calls a member without a name by a result that nobody else has', () => {
  const results = ['Owl', 'Fox'].map((id) => ({ id, title: id }));
  const members = ['Owl', 'Fox', 'Fox'].map((result) => ({ result, scores: {}, name: '' }));
  const names = (matching) =>
    seatsOf({ matching, results, dimensions: [], statRange: [0, 1] }, speaker('en'), members).map(
      ({ name }) => name,
    );
  expect(names('rules')).toEqual(['Owl', 'Member 2', 'Member 3']);
  expect(names('votes')).toEqual(['Member 1', 'Member 2', 'Member 3']);
});
