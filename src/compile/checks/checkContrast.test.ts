import { expect, it } from 'vitest';
import { faultsOf } from '../../../test/support/faults.ts';

const faultsWith = (theme) => faultsOf({ 'quiz.json': {}, 'ui.json': { theme } });

it.each(['dark', 'light'])('finds the %s theme readable as it comes', (scheme) => {
  expect(faultsWith({ scheme })).toBe('');
});

it('draws the line at 4.5:1', () => {
  const white = { scheme: 'light', page: '#ffffff' };
  expect(faultsWith({ ...white, muted: '#767676' })).toBe('');
  expect(faultsWith({ ...white, muted: '#777777' })).toMatch(
    /warning: `muted` \(#777777\) is hard to read on `page` \(#ffffff\): their contrast is 4.47:1/,
  );
});

it('sees the colours that a theme inherits', () => {
  expect(faultsWith({ page: '#ffffff' })).toMatch(/`text`.*`page`.*`muted`.*`accent`/s);
  expect(faultsWith({ accent: '#202020' })).toMatch(/`onAccent`.* on `accent`/);
});
