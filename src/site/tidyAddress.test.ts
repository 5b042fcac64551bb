import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tidyAddress } from './tidyAddress.ts';

const site = {
  default: 'classes',
  quizzes: [
    { name: 'classes', results: ['bard', 'bard-2', 'R&D', 'wow!', '吟', '吟游'] },
    { name: '船', results: ['CAPW'] },
  ],
};
const home = 'https://example.org/quiz/';
const tidy = (end) => tidyAddress(home + end, site).slice(home.length);
const ship = `#/q/${encodeURIComponent('船')}/`;
const routes = [
  '#/',
  '#/cards',
  '#/card/bard',
  '#/card/wow!',
  '#/card/R%26D',
  ship,
  `${ship}card/CAPW`,
];
const tails = [
  '.',
  ').',
  ',',
  '%22%3E',
  '**',
  '。',
  '）你看',
  '%20look',
  '%',
  '%zz',
  '%E0%A4%A',
  '&utm_source=a/b',
  '&amp;x=1',
  '#_=_',
  '#.Xy3',
  ':~:text=a,b',
  '%E2%80%8B',
];

it.each(tails)('clears %s from the end of any route', (tail) => {
  for (const route of routes) expect(tidy(route + tail)).toBe(route);
  expect(tidy(`#/?result=bard${tail}`)).toMatch(/^#\/\?result=bard(&|$)/);
  expect(tidy(`#/?lang=zh-CN${tail}`)).toMatch(/^#\/\?lang=zh-CN(&|$)/);
});

it.each([
  ['#_=_', '#/'],
  ['#top', '#/'],
  ['#xtor=RSS-1', '#/'],
  ['#:~:text=door', '#/'],
  ['#cards', '#/cards'],
  ['#!/cards', '#/cards'],
  ['#%2Fcard%2Fbard', '#/card/bard'],
  ['?result=bard#_=_', '#/?result=bard'],
  ['?a=1&amp;result=bard', '?a=1#/?result=bard'],
  ['#/?a=1&amp;amp;seed=7', '#/?a=1&seed=7'],
  ['#/?seed=7?utm_source=x', '#/?seed=7&utm_source=x'],
  ['#/shared?s=20&s=1Wabc', '#/shared?s=1Wabc'],
  ['#/shared%3Fs%3D1Wabc', '#/shared?s=1Wabc'],
])('reads %s as %s', (given, wanted) => expect(tidy(given)).toBe(wanted));

it.each([
  '#/card/bar',
  '#/card/bards',
  '#/card/bard-',
  '#/card/bard_x',
  '#/card/bard.x',
  '#/card/%E5%90%9F%E6',
  '#/card/R&D',
  '#/car',
  '#/q/class/cards',
  '#/?result=bar',
  '#/?seed=why?',
  '#/cards?q=a+bard.',
])('leaves %s as it is', (end) => expect(tidy(end)).toBe(end));

it('stays on the same page, whatever the address holds', () => {
  const piece = fc.oneof(fc.constantFrom(...routes, ...tails, '?', '?result='), fc.string());
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(tidyAddress(`${home}#${pieces.join('')}`, site).split('#')[0]).toBe(home);
    }),
    { seed: 1, numRuns: 300 },
  );
});
