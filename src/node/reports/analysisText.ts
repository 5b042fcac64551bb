import { matchings } from '../../engine/matchings/all.ts';
import type { Analysis, ResultReport } from '../../balance/analyze/analysisTypes.ts';
import { printable } from '../../compile/diagnostic.ts';
import { counted, sayShare } from './figures.ts';
import { findings, reachNames, reachNote } from './findings.ts';
import { bar, clipped, table } from './table.ts';

function sharesTable({ results, via, matching }: Analysis): string {
  const most = Math.max(...results.map(({ share }) => share));
  const ways = (['rule', 'nearest', 'fallback'] as const).filter(
    (way) => matchings[matching].usesConditions && (way === 'rule' || via[way] > 0),
  );
  const row = (result: ResultReport): string[] => [
    clipped(result.title, 24),
    result.witness ? bar(result.share, most, 14) : reachNames[result.reach],
    sayShare(result.share),
    result.interval.map((end) => end.toFixed(2)).join('–'),
    result.target === null ? '–' : sayShare(result.target),
    ...ways.map((way) => sayShare(result.via[way])),
    sayShare(result.steadyShare, 1),
    result.ownShare === null ? '–' : sayShare(result.ownShare, 0),
  ];
  const head = ['result', '', 'share', '95% interval', 'target', ...ways, 'steady', 'own'];
  return table(`ll${'r'.repeat(head.length - 2)}`, [head, ...results.map(row)]);
}

function witnessesTable({ results, questions }: Analysis): string {
  const rows = results.flatMap(({ title, witness }) => {
    if (!witness) return [];
    const given = new Map(Object.entries(witness.answers));
    return [[clipped(title, 24), JSON.stringify(questions.map(({ id }) => given.get(id) ?? null))]];
  });
  return `Answers that reach each result, as \`oathglass score\` takes them\n${table('ll', rows)}`;
}

function leaningsTable({ leanings, results }: Analysis): string {
  const rows = leanings.map(({ label, shares }) => [
    clipped(label, 28),
    results
      .map(({ title }, index) => ({ title, share: shares[index] ?? 0 }))
      .filter(({ share }) => share >= 1)
      .sort((a, b) => b.share - a.share)
      .slice(0, 3)
      .map(({ title, share }) => `${clipped(title, 20)} ${sayShare(share, 0)}`)
      .join(', '),
  ]);
  return `Where players with one steady leaning end\n${table('ll', rows)}`;
}

function questionsTable({ questions, matching }: Analysis): string {
  const lacksResults = !matchings[matching].hasResults;
  const listed = lacksResults
    ? questions
    : questions.toSorted((a, b) => a.influence - b.influence).slice(0, 5);
  const rows = listed.map(({ id, prompt, asked, influence }) => [
    clipped(id, 16),
    clipped(prompt, 44),
    sayShare(asked, 0),
    lacksResults ? '' : sayShare(influence, 1),
  ]);
  const head = [
    lacksResults ? 'question' : 'matters least',
    '',
    'asked',
    lacksResults ? '' : 'changes the result',
  ];
  return table('llrr', [head, ...rows]);
}

function dimensionsTable({ dimensions }: Analysis): string {
  const clamps = dimensions.some(({ clamped }) => clamped > 0);
  const rows = dimensions.map(({ label, median, usual, clamped }) => [
    clipped(label, 24),
    String(median),
    usual.join(' to '),
    clamps ? sayShare(clamped, 1) : '',
  ]);
  return table('lrrr', [
    ['dimension', 'median', '9 plays in 10', clamps ? 'clamped' : ''],
    ...rows,
  ]);
}

/** An analysis for the terminal. */
export function analysisText(title: string, analysis: Analysis): string {
  const { results, samples, seed, steadiness, leanings, dimensions } = analysis;
  const notes = results.flatMap((result) => {
    const note = reachNote(result);
    return note ? [printable(`${result.title} (${result.id}) is ${note}.`)] : [];
  });
  const key = [
    `steady: its share among players who follow their leanings ${steadiness * 100}% of the time`,
    'own: its share among those who lean its own way',
  ];
  return [
    printable(`${title}: ${counted(samples, 'random play')}, seed ${seed}`),
    results.length > 0 && `${sharesTable(analysis)}\n\n${key.join('\n')}`,
    findings(analysis).map(printable).join('\n'),
    notes.join('\n'),
    questionsTable(analysis),
    dimensions.length > 0 && dimensionsTable(analysis),
    leanings.length > 0 && leaningsTable(analysis),
    results.length > 0 && witnessesTable(analysis),
  ]
    .filter(Boolean)
    .join('\n\n');
}
