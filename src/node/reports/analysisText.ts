import { matchings } from '../../engine/matchings/all.ts';
import type { Analysis, ResultReport } from '../../balance/analyze/analysisTypes.ts';
import { printable } from '../../compile/diagnostic.ts';
import { sayInterval, sayShare } from '../../balance/wording/figures.ts';
import { counted } from '../../words/counted.ts';
import {
  findings,
  inOutline,
  listsTies,
  reachNames,
  reachNote,
} from '../../balance/wording/findings.ts';
import { indented } from './indented.ts';
import { bar, clipped, table } from './table.ts';

function sharesTable(analysis: Analysis): string {
  const { results, via, matching } = analysis;
  const hasTies = listsTies(analysis);
  const most = Math.max(...results.map(({ share }) => share));
  const ways = (['rule', 'nearest', 'fallback'] as const).filter(
    (way) => matchings[matching].usesConditions && (way === 'rule' || via[way] > 0),
  );
  const row = (result: ResultReport): string[] => [
    clipped(result.title, 24),
    result.witness ? bar(result.share, most, 14) : reachNames[result.reach],
    sayShare(result.share),
    sayInterval(result.interval, 2),
    result.target === null ? '–' : sayShare(result.target),
    ...ways.map((way) => sayShare(result.via[way])),
    ...(hasTies ? [result.wonOnTie === null ? '–' : sayShare(result.wonOnTie, 0)] : []),
    sayShare(result.steadyShare, 1),
    result.ownShare === null ? '–' : sayShare(result.ownShare, 0),
  ];
  const head = [
    'result',
    '',
    'share',
    '95% interval',
    'target',
    ...ways,
    ...(hasTies ? ['on a tie'] : []),
    'steady',
    'own',
  ];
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

function leaningsTable({ leanings, results, matching }: Analysis): string {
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
  const who = matchings[matching].scoresResults
    ? 'who favour one result'
    : 'with one steady leaning';
  return `Where players ${who} end\n${table('ll', rows)}`;
}

function questionsTable({ questions, matching }: Analysis): string {
  const lacksResults = !matchings[matching].hasResults;
  const listed = lacksResults
    ? questions.filter(({ asked }) => matchings[matching].isForm || asked < 100)
    : questions.toSorted((a, b) => a.influence - b.influence).slice(0, 5);
  if (listed.length === 0) return '';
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

function dimensionsTable(analysis: Analysis): string {
  const { scoresResults, hasResults } = matchings[analysis.matching];
  const clamps = analysis.dimensions.some(({ clamped }) => clamped > 0);
  const hasRange = !hasResults || scoresResults || analysis.matching === 'profile';
  const rows = inOutline(analysis).map((each) => [
    indented(each),
    String(each.median),
    each.usual.join(' to '),
    ...(hasRange ? [each.range.join(' to ')] : []),
    clamps ? sayShare(each.clamped, 1) : '',
  ]);
  const head = [
    scoresResults ? 'points of' : 'dimension',
    'median',
    '9 plays in 10',
    ...(hasRange ? ['range'] : []),
    clamps ? 'clamped' : '',
  ];
  return table('l'.padEnd(head.length, 'r'), [head, ...rows]);
}

function bandsTable(analysis: Analysis): string {
  const rows = inOutline(analysis).flatMap((dimension) =>
    dimension.bands.map(({ title, share, steadyShare }, at) => [
      at === 0 ? indented(dimension) : '',
      clipped(title, 24),
      bar(share, 100, 14),
      sayShare(share, 1),
      sayShare(steadyShare, 1),
    ]),
  );
  if (rows.length === 0) return '';
  const key = 'steady: among players who lean low, high or neither way on it, a third each';
  return `${table('lllrr', [['dimension', 'band', '', 'random', 'steady'], ...rows])}\n\n${key}`;
}

/** An analysis for the terminal. */
export function analysisText(title: string, analysis: Analysis): string {
  const { results, samples, seed, steadiness, leanings, dimensions } = analysis;
  const notes = results.flatMap((result) => {
    const note = reachNote(result);
    return note ? [printable(`${result.title} (${result.id}) is ${note}.`)] : [];
  });
  const key = [
    ...(listsTies(analysis) ? ['on a tie: the part of its wins that a tie gave it'] : []),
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
    bandsTable(analysis),
    leanings.length > 0 && leaningsTable(analysis),
    results.length > 0 && witnessesTable(analysis),
  ]
    .filter(Boolean)
    .join('\n\n');
}
