import { expect, it } from 'vitest';
import { chooseLocale } from './chooseLocale.ts';

it.each([
  [['zh'], 'zh-CN'],
  [['ZH_hans'], 'zh-CN'],
  [['zh-HK'], 'zh-TW'],
  [['en-GB', 'zh'], 'en'],
  [[null, 'not a tag', 'fr', 'zh-SG'], 'zh-CN'],
  [['fr'], undefined],
])('answers the wishes %j with %s', (wishes, chosen) => {
  expect(chooseLocale(['en', 'zh-CN', 'zh-TW'], wishes)).toBe(chosen);
});
