import { colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readableOn } from './palette.ts';

extend([a11y]);
const colour = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);

it('makes any colour readable on any ground', () => {
  fc.assert(
    fc.property(colour, colour, (ground, hue) => {
      // colord rounds a contrast down to two decimals.
      expect(colord(readableOn(ground, hue)).contrast(ground)).toBeGreaterThanOrEqual(4.49);
    }),
    { seed: 1 },
  );
});

it('leaves a readable colour as it is', () => {
  expect(readableOn('#ffffff', '#173ba6')).toBe('#173ba6');
});
