import { quoted } from '../diagnostic.ts';
import { folded } from '../rows/cellText.ts';
import { columnLetters, type Row } from '../rows/row.ts';
import { meaningOf, numberedMeaningOf, type Role } from './headingWords.ts';
import { weightOf } from './readWeight.ts';
import { textAt, type Sheet } from './Sheet.ts';
import type { SheetParts } from './splitAtHeader.ts';

/** A column of options' texts, and the columns that say more of the same options. */
export interface OptionColumns {
  text: number;
  reply?: number;
  /** It names the result or dimension of each option, and `points` says how many it gets. */
  result?: number;
  points?: number;
}

/** What each column of a sheet is for. */
export interface Columns {
  question: number;
  /** It numbers the questions. */
  number?: number;
  /** One for a sheet with a row for each option, and several with a row for each question. */
  options: OptionColumns[];
  /** Those headed by a result or a dimension. Each holds points, or is itself one of `options`. */
  targets: number[];
}

/** `target` is a heading that is no known word, and so the name of a result or a dimension. */
type Use = Role | 'target' | 'none';

function useOf(heading: string): Use {
  if (heading === '') return 'none';
  const kind = meaningOf(heading)?.kind;
  if (kind === 'total') return 'aside';
  return !kind || kind === 'description' || kind === 'tagline' || kind === 'emoji'
    ? 'target'
    : kind;
}

/** The uses of the columns by their headings alone. */
function usesOf(headings: readonly string[], width: number): Use[] {
  const uses = Array.from({ length: width }, (_, column) => useOf(headings[column] ?? ''));
  const numbered = headings.map((heading) => numberedMeaningOf(heading)?.kind);
  // "Result 1" is a name, unless it follows "Answer 1" and says what that answer gives.
  if (numbered.filter((kind) => kind === 'option').length < 2) return uses;
  if (!numbered.includes('result') && !uses.includes('result')) return uses;
  return uses.map((use, column) => {
    const kind = numbered[column];
    return kind === 'option' || kind === 'result' || kind === 'reply' || kind === 'points'
      ? kind
      : use;
  });
}

/** Gives each column of replies, results or points to the column of options before it. */
function groupOptions(
  uses: Use[],
  texts: number[],
  leaveOut: (at: number) => void,
): OptionColumns[] {
  const groups = texts.map((text): OptionColumns => ({ text }));
  uses.forEach((use, column) => {
    if (use !== 'reply' && use !== 'result' && use !== 'points') return;
    const group = groups.findLast(({ text }) => text < column) ?? groups[0];
    if (group && group[use] === undefined) group[use] = column;
    else leaveOut(column);
  });
  return groups;
}

function checkDistinct(sheet: Sheet, header: Row, targets: number[]): void {
  const seen = new Map<string, number>();
  for (const column of targets) {
    const name = folded(sheet.headings[column] ?? '');
    const twin = seen.get(name);
    if (twin === undefined) seen.set(name, column);
    else
      sheet.error(header, column, `column ${columnLetters(twin)} has this heading`, 'rename one');
  }
}

/** Tells what each column holds from its heading and its cells. Reports those that are left out. */
export function findColumns(sheet: Sheet, { header, body }: SheetParts): Columns | undefined {
  const width = body.reduce((most, row) => Math.max(most, row.cells.length), sheet.headings.length);
  const uses = usesOf(sheet.headings, width);
  const all = (use: Use): number[] => uses.flatMap((each, column) => (each === use ? column : []));
  const filled = uses.map((_, column) => body.filter((row) => textAt(row, column) !== ''));
  const isWeight = (row: Row, column: number): boolean =>
    weightOf(textAt(row, column), sheet.numberLocale) !== undefined;
  const weightsIn = (column: number): number =>
    (filled[column] ?? []).filter((row) => isWeight(row, column)).length;
  const holdsPoints = (column: number): boolean =>
    weightsIn(column) > (filled[column]?.length ?? 0) / 2;
  const holdsWords = (column: number): boolean => !!filled[column]?.length && !holdsPoints(column);
  const leaveOut = (column: number, fix = 'delete it, if that is right'): void => {
    uses[column] = 'number';
    const [first] = filled[column] ?? [];
    if (!first) return;
    const message = `this column is left out, with ${quoted(textAt(first, column))}`;
    sheet.warn(first, column, message, fix);
  };
  const guess = (column: number, what: string, heading: string): void =>
    sheet.warn(header, column, `this is taken to hold the ${what}`, `head it ${quoted(heading)}`);

  // A column headed "Question" may only number them, and leave their words to the next.
  const headed = all('question');
  const question =
    headed.find(holdsWords) ??
    uses.findIndex((use, column) => ['target', 'none'].includes(use) && holdsWords(column));
  const isHeader = (heading: string): boolean => !heading.endsWith('?') && !/^\d+$/.test(heading);
  if (question < 0 || (headed.length === 0 && !isHeader(sheet.headings[question] ?? ''))) {
    const fix = 'head a column `Question`, and write the questions under it';
    return sheet.error(header, headed[0] ?? 0, 'no column of questions was found', fix);
  }
  if (!headed.includes(question)) guess(question, 'questions', 'Question');
  const number = [...all('number'), ...headed].find((column) => column < question);
  for (const column of headed) if (column > question && holdsWords(column)) leaveOut(column);
  uses[question] = 'question';

  const [next, ...later] = all('target').filter((column) => column > question);
  const isScored = all('result').length > 0 || (later.some(holdsPoints) && !later.some(holdsWords));
  if (all('option').length === 0 && next !== undefined && holdsWords(next) && isScored) {
    uses[next] = 'option';
    guess(next, 'options', 'Answer');
  }
  const options = all('option');
  // "No" or "Order" numbers the rows only if it stands before what it numbers.
  for (const column of all('number')) {
    if (column > (options[0] ?? question)) uses[column] = 'target';
  }
  // With no column of results, "Score" is just one more name.
  if (all('result').length === 0) for (const column of all('points')) uses[column] = 'target';
  for (const column of all('aside')) leaveOut(column);
  for (const column of all('none')) {
    const row = filled[column]?.find((each) => isWeight(each, column));
    if (row && column > (options[0] ?? question)) {
      const fix = 'head the column with a name, or move this to its column';
      sheet.error(row, column, `${quoted(textAt(row, column))} has no heading`, fix);
    } else if (holdsWords(column)) leaveOut(column, 'give it a heading, if it is part of the quiz');
  }
  for (const column of all('target')) {
    const isBefore = column < (options[0] ?? question) && (column < question || holdsWords(column));
    const hasNoPoints = options.length > 0 && holdsWords(column) && weightsIn(column) === 0;
    if (isBefore || options.length > 1) leaveOut(column);
    else if (hasNoPoints) leaveOut(column, 'fill it with numbers or x, if it names a result');
  }

  const targets = all('target');
  checkDistinct(sheet, header, targets);
  if (options.length === 0 && targets.length > 0 && !targets.some(holdsWords)) {
    const fix = 'add a column headed `Answer`, with a row for each option';
    return sheet.error(header, question, 'the questions have no options', fix);
  }
  const groups = groupOptions(uses, options.length > 0 ? options : targets, leaveOut);
  return { question, number, options: groups, targets };
}
