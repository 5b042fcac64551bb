import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { previewPath } from '../../../src/format/site.ts';
import { findToken } from '../../../src/site/share/token.ts';

const [result, translated, party] = readFileSync(new URL('1.txt', import.meta.url), 'utf8').split(
  '\n',
);
const paladin = {
  result: 'class_paladin',
  scores: { power: 24, faith: 67, arcana: 32, nature: 23, guard: 65, tactics: 26 },
};

it('still opens links of format 1', () => {
  expect(findToken(result)).toEqual({ quiz: 'classes', members: [{ ...paladin, name: '' }] });
  expect(findToken(translated).members[0].scores).toEqual({
    source: -3,
    hierarchy: 7,
    investigation: 2.5,
    purpose: 0,
  });
  expect(findToken(party).members).toEqual([
    { ...paladin, name: '小明' },
    { result: 'class_bard', scores: { faith: 50 }, name: '' },
  ]);
});

it('still writes the pages that they point at', () => {
  expect(result).toContain(`/quiz/${previewPath('classes', 'class_paladin')}?`);
  expect(translated).toContain(`/quiz/${previewPath('ship', 'CAPW', 'zh-CN')}?`);
  expect(party).toContain(`/quiz/${previewPath('classes')}?`);
});
