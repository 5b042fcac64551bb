import { expect, it } from 'vitest';
import { analyze } from '../../balance/analyze/analyze.ts';
import { choice, result, rulesWith } from '../../../test/support/rules.ts';
import { sayReasons } from '../../words/sayCause.ts';
import { analysisText } from './analysisText.ts';
import { analysisPage } from './page/analysisPage.ts';
import { table } from './table.ts';

it('keeps an author’s text as text, in the terminal and on the page', () => {
  const odd = '"><u>\u001b[2J';
  const rules = rulesWith({
    dimensions: [{ id: 'a', label: odd, left: odd, right: odd }],
    questions: [{ ...choice(odd, { a: 1 }, { a: -1 }), prompt: odd }],
    results: [1, 9].map((value) =>
      result(odd + value, [{ type: 'min', dim: 'a', value }], { title: odd }),
    ),
  });
  const analysis = sayReasons(analyze(rules, { samples: 100, seed: odd }), rules.dimensions);
  expect(analysisText(odd, analysis)).not.toContain('\u001b');
  expect(analysisPage(odd, rules.questions, analysis)).not.toMatch(/<u>|<script|src=|href=/);
});

it.each([
  ['votes', /A tie decides \d/, /dimension|pole/i],
  ['traits', /Bold/, /tie decides|target<|<u>/],
])('suits its words to a %s quiz', (matching, wanted, unwanted) => {
  const bands = matching === 'traits' ? [{ id: 'b', title: '<u>Bold' }] : undefined;
  const rules = rulesWith({
    matching,
    dimensions: ['a', 'b'].map((id) => ({ id, label: id, left: '', right: '', bands })),
    questions: [choice('q', { a: 1 }, { b: 1 })],
    results: [result('a', []), result('b', [])],
  });
  const analysis = sayReasons(analyze(rules, { samples: 100, seed: '1' }), rules.dimensions);
  const text = analysisText('Quiz', analysis).replaceAll('<u>', '');
  for (const report of [text, analysisPage('Quiz', rules.questions, analysis)]) {
    expect(report).toMatch(wanted);
    expect(report).not.toMatch(unwanted);
  }
});

it('lines up columns of wide characters', () => {
  expect(
    table('lr', [
      ['圣骑士', '1'],
      ['Monk', '22'],
    ]),
  ).toBe('圣骑士   1\nMonk    22');
});
