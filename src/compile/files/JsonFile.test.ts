import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { faultsOf } from '../../../test/support/faults.ts';
import { quizFolder, smallQuiz } from '../../../test/support/quizFolder.ts';
import { limits } from '../limits.ts';
import { readQuiz } from '../../node/disk/readQuiz.ts';

const clean = JSON.stringify(smallQuiz['questions.json'], null, 2);
const rulesOf = (text: string | Buffer) =>
  readQuiz(quizFolder({ 'questions.json': text })).source?.rules;
const faultsIn = (text: string | Buffer) => faultsOf({ 'questions.json': text });

describe('a file gives the same quiz', () => {
  it.each<[string, string | Buffer]>([
    ['with a byte-order mark', `\uFEFF${clean}`],
    ['in UTF-16', iconv.encode(clean, 'utf16le', { addBOM: true })],
    ['in unmarked big-endian UTF-16', iconv.encode(clean, 'utf16be')],
    ['in Windows-1252', iconv.encode(clean, 'windows1252')],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with comments', `// Mine\n${clean.replace('{', '{ /* first */')}`],
    ['with trailing commas', clean.replaceAll(': 2', ': 2,')],
    ['with numbers in quotes', clean.replaceAll(': 2', ': " +2.0"')],
    ['with spaces around ids and keys', clean.replace(/"(door|power|id)"/g, '" $1\u00A0"')],
    ['with null for a field left out', clean.replace('{', '{ "title": null,')],
    ['with a type in capitals', clean.replace('{', '{ "type": "Choice",')],
    ['wrapped in an object', `{ "$schema": "x", "questions": ${clean} }`],
  ])('%s', (_, saved) => {
    expect(rulesOf(saved)?.questions).toHaveLength(2);
    expect(rulesOf(saved)).toEqual(rulesOf(clean));
  });
});

describe('a file in doubt', () => {
  it('is said to have been read as Windows-1252', () => {
    expect(faultsIn(iconv.encode(clean, 'windows1252'))).toMatch(/warning: .*Windows-1252.*café/);
  });

  it('is refused in another code page', () => {
    const cyrillic = iconv.encode(clean.replaceAll('café', 'таверна'), 'windows1251');
    expect(faultsIn(cyrillic)).toMatch(/error: the file is not UTF-8/);
  });

  it.each([
    ['cs', 'Windows-1250', 'Přejdu řeku'],
    ['sr-Latn', 'Windows-1250', 'Prelazim čamcem'],
    ['sr', 'Windows-1251', 'Прелазим реку'],
    ['ru', 'Windows-1251', 'Перейду реку вброд'],
    ['el', 'Windows-1253', 'Περνώ το ποτάμι'],
    ['tr', 'Windows-1254', 'Irmağı geçiyorum'],
    ['he', 'Windows-1255', 'אחצה את הנהר'],
    ['ar', 'Windows-1256', 'أعبر النهر'],
    ['lt', 'Windows-1257', 'Brendu per upę'],
    ['th', 'Windows-874', 'ข้ามแม่น้ำ'],
    ['ja', 'Shift_JIS', '川を渡る表'],
    ['ko', 'EUC-KR', '강을 건넌다'],
    ['zh-CN', 'GBK', '我要过河'],
    ['zh-TW', 'Big5', '我要過河功'],
    ['de', 'Windows-1252', '„Überqueren“ für 5 €'],
    ['ru', 'Windows-1252', 'Café'],
    ['zh-CN', 'Windows-1252', 'Café'],
  ])('is read, in a quiz whose locale is %s, as %s', (locale, codePage, words) => {
    const saved = (value: unknown) => iconv.encode(JSON.stringify(value), codePage);
    const { source, diagnostics } = readQuiz(
      quizFolder({
        'quiz.json': saved({ title: words, locale }),
        'questions.json': saved([{ ...smallQuiz['questions.json'][0], prompt: words }]),
      }),
    );
    expect([source.settings.title, source.rules.questions[0].prompt]).toEqual([words, words]);
    expect(diagnostics.filter(({ message }) => message.includes(codePage))).toHaveLength(2);
  });

  it('is read, if it is a translation, in the code page of its own language', () => {
    const words = iconv.encode('{ "quiz": { "title": "Řeka" } }', 'windows1250');
    const { locales } = readQuiz(quizFolder({ 'locales/cs.json': words })).source;
    expect(locales[0].words.quiz.title).toBe('Řeka');
  });

  it('is refused if it is UTF-8 with a stray byte', () => {
    const text = Buffer.from('{ "locale": "cs", "title": "Přejdu řeku, žábo ?" }');
    text[text.indexOf('?')] = 0xf8;
    expect(faultsOf({ 'quiz.json': text })).toMatch(/error: the file is not UTF-8/);
  });

  it.each([
    ['', '1:1: error: the file is empty'],
    ['[\r\n{}\r\n  {}]', '3:3: error: invalid JSON: a comma is missing'],
    [
      '[{“id”: 1}]',
      '1:3: error: invalid JSON: unexpected `“id”`; put text and field names in straight',
    ],
    ['[\u00A0]', '1:2: error: invalid JSON: an invisible character (U+00A0)'],
    ['[+2]', 'write numbers like 2, -2 or 0.5'],
    ['```json\n[]\n```', 'remove the Markdown fence'],
    ['[True]', 'in lower case'],
    ['"text"', 'error: no list of questions here'],
  ])('such as %j is told its cause', (text, cause) => {
    expect(faultsIn(text)).toContain(cause);
  });
});

describe('a file past a limit', () => {
  const list = (count: number, item: string) => `[${Array(count).fill(item).join()}]`;

  it.each([
    ['larger than the limit of 10 MB', () => ' '.repeat(limits.fileBytes + 1)],
    ['nested more than 32 deep', () => '['.repeat(limits.fileBytes)],
    ['a value is missing', () => `[${','.repeat(1_000_000)}]`],
    ['more than the limit of 10000 entries', () => list(1_000_000, '0')],
    ['more than the limit of 1000000 values', () => list(101, list(10_000, '0'))],
    ['2001 questions are more than the limit of 2000', () => list(2001, '{}')],
  ])('gets one error: %s', (message, text) => {
    expect(faultsIn(text()).split('\n')).toEqual([expect.stringContaining(message)]);
  });

  it('has its list of warnings cut short, and still shows its errors', () => {
    const strays = Object.fromEntries(Array.from({ length: 9000 }, (_, index) => [`k${index}`, 0]));
    const [door] = smallQuiz['questions.json'];
    const faults = faultsIn(JSON.stringify([{ ...door, ...strays }, door]));
    expect(faults.match(/unknown field/g)).toHaveLength(limits.diagnostics);
    expect(faults).toMatch(/only the first 5000 warnings[^]*error: duplicate id/);
  });
});
