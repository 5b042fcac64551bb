import { expect, it } from 'vitest';
import { choice } from '../../test/support/rules.ts';
import { randomPlay, playableQuestions } from './plays.ts';
import { hashText, seededRandom } from './random.ts';

it('hashes text to the published values of FNV-1a', () => {
  expect(['', 'a', 'foobar'].map(hashText)).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
});

// Links that people have shared depend on the values below: mend the code, not the test.
it('gives a seed the numbers that it has always had', () => {
  const draws = ['demo', '', '🐉'].map((seed) => Array.from({ length: 3 }, seededRandom(seed)));
  expect(draws.map((each) => each.map((draw) => draw * 2 ** 32).join())).toMatchInlineSnapshot(`
    [
      "3820972890,2339661951,2714201955",
      "164558732,2036735458,3926833134",
      "322771969,976419481,651064274",
    ]
  `);
});

it('gives a seed the play that it has always had', () => {
  const playable = playableQuestions([...'abcdefgh'].map((id) => choice(id, {}, {}, {}, {})));
  expect(Object.values(randomPlay(playable, seededRandom('demo'))).join()).toMatchInlineSnapshot(
    `"3,2,2,1,2,3,0,1"`,
  );
});
