import fc from 'fast-check';
import { expect, it } from 'vitest';
import { radarLayout, radarSize } from './radarLayout.ts';

it('keeps long labels whole, on two lines or round a smaller shape', () => {
  const { labels } = radarLayout(['Wit', 'Diplomatic', 'Openness to change', 'Nerve'], 'cinzel');
  expect(labels.map(({ lines }) => lines)).toEqual([
    ['Wit'],
    ['Diplomatic'],
    ['Openness', 'to change'],
    ['Nerve'],
  ]);
});

it('shows every label whole and inside the picture, or numbers every axis', () => {
  const texts = fc.array(fc.stringMatching(/^[a-zW勇]{1,12}( [a-z]{1,9})?$/), {
    minLength: 3,
    maxLength: 12,
  });
  fc.assert(
    fc.property(texts, (given) => {
      const { labels, isNumbered } = radarLayout(given, 'cinzel');
      expect(labels.map(({ lines }) => lines.join(' '))).toEqual(
        given.map((text, index) => (isNumbered ? String(index + 1) : text)),
      );
      for (const { left, right, top, bottom } of labels) {
        expect(Math.max(-left, right)).toBeLessThanOrEqual(radarSize.width / 2);
        expect(Math.max(-top, bottom)).toBeLessThanOrEqual(radarSize.height / 2);
      }
    }),
    { seed: 1 },
  );
});
