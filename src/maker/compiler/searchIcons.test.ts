import { expect, it } from 'vitest';
import { canDrawEmoji } from '../../art/emoji.ts';
import { iconNames } from '../../art/names.ts';
import { searchIcons } from './searchIcons.ts';

const values = async (set, query, limit = 5) =>
  (await searchIcons(set, query, limit)).map(({ value }) => value);

it('opens on a full page of things that a quiz accepts', async () => {
  const [icons, emoji] = [await values('icons', ' ', 99), await values('emoji', '', 99)];
  expect(icons.filter((name) => !iconNames.includes(name))).toEqual([]);
  expect(emoji.filter((each) => !canDrawEmoji(each))).toEqual([]);
  expect([new Set(icons).size, new Set(emoji).size]).toEqual([48, 48]);
});

it('puts the plainest match first, and finds an emoji by what people call it', async () => {
  expect((await values('icons', 'Fox'))[0]).toBe('fox');
  expect((await values('icons', 'howl wolf'))[0]).toBe('wolf-howl');
  expect(await values('emoji', 'coffee')).toContain('☕');
  expect(await values('emoji', 'cats')).toContain('🐈');
  expect(await values('emoji', ' 👋🏽 ')).toEqual(['👋🏽']);
  for (const query of ['qqqq', '(*']) expect(await values('icons', query)).toEqual([]);
});

it('gives each a name and a whole picture', async () => {
  expect(await searchIcons('emoji', 'hot beverage', 1)).toEqual([
    { value: '☕', name: 'hot beverage', svg: expect.stringMatching(/^<svg .*<path.*<\/svg>$/) },
  ]);
});
