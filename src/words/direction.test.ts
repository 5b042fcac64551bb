import { expect, test } from 'vitest';
import { directionOf } from './direction.ts';
import { pageSpeaker } from './pageSpeaker.ts';
import { withEnglish } from './speaker.ts';

test.each(['ar', 'ar-EG', 'AR-001', 'he', 'fa-IR', 'ur', 'ckb', 'ku-Arab', 'pa-PK', 'ff-Adlm-GN'])(
  '%s runs from right to left',
  (tag) => expect(directionOf(tag)).toBe('rtl'),
);

test.each(['en', 'zh-CN', 'es-AR', 'arn', 'fan', 'ar-Latn', 'sd-Deva-IN', 'ku', 'pa'])(
  '%s runs from left to right',
  (tag) => expect(directionOf(tag)).toBe('ltr'),
);

test('a phrase is marked only where it runs against the page', () => {
  const words = { 'play.back': 'رجوع', 'landing.note': '' };
  expect(pageSpeaker('ar', withEnglish(words))('play.back')).toBe('رجوع');
  expect(pageSpeaker('ar', withEnglish(words))('play.next')).toBe('\u202ANext\u202C');
  expect(pageSpeaker('ar', withEnglish(words))('landing.note')).toBe('');
  expect(pageSpeaker('fr', words)('play.back')).toBe('\u202Bرجوع\u202C');
  expect(pageSpeaker('en', withEnglish())('play.next')).toBe('Next');
});

test('a value is isolated only where it runs against its phrase', () => {
  const arabic = pageSpeaker('ar', { 'play.back': 'إلى {to} {to|أ|ب}' });
  expect(arabic('play.back', { to: 'C++' })).toBe('إلى \u2066C++\u2069 ب');
  expect(arabic('play.back', { to: -11 })).toBe('إلى \u2066-11\u2069 ب');
  expect(arabic('play.back', { to: 1 })).toBe('إلى 1 أ');
  const mixed = pageSpeaker('he', { 'play.back': 'To {to}' });
  expect(mixed('play.back', { to: ['A', 'B'] })).toBe('\u202ATo A and B\u202C');
  const english = pageSpeaker('en', { 'play.back': 'To {to}' });
  expect(english('play.back', { to: ['Ann', 'דן'] })).toBe('To Ann and \u2067דן\u2069');
});
