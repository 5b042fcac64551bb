import { quoted } from '../diagnostic.ts';
import { folded } from '../rows/cellText.ts';
import { columnLetters, isFilled, type Cell, type Row } from '../rows/row.ts';
import { peek } from '../rows/streams.ts';
import { SheetError } from '../rows/SheetError.ts';
import { cellReader, isMissing, Unreadable, type ColumnContext } from './cellReader.ts';
import type { Intake } from './Intake.ts';
import { matchColumns, type MatchedColumn } from './matchColumns.ts';
import { responseLimits } from './responseLimits.ts';
import { withheld, type Coded } from './TableBuilder.ts';

/** The rows that show whether a column holds labels or ids. */
const sampleRows = 1000;
/** Nearly every column repeats a few texts, so each is read once. This bounds one that does not. */
const mostRemembered = { cells: 2000, length: 1000 };

const conflict = new Unreadable(() => 'differs from another column for the same question');

/** Very long rows come one to a batch, and fewer of them are held. */
function holdsSample(batches: Row[][]): boolean {
  const count = batches.reduce((sum, { length }) => sum + length, 0);
  return count >= sampleRows || batches.length >= responseLimits.headerSearch;
}

function encoderOf(
  intake: Intake,
  question: number,
  context: ColumnContext,
): (cell: Cell) => Coded {
  const { builder, vocabulary } = intake;
  const wordings = vocabulary.questions[question];
  if (!wordings || builder.withholds(question)) {
    return (cell) => (isMissing(String(cell ?? '')) ? 0 : builder.encode(question, withheld));
  }
  const read = cellReader(wordings, context);
  const known = new Map<Cell, Coded>();
  return (cell) => {
    if (cell === undefined || cell === '') return 0;
    let code = known.get(cell);
    if (code !== undefined) return code;
    if (known.size >= mostRemembered.cells || String(cell).length > mostRemembered.length) {
      return builder.encode(question, read(cell));
    }
    // A text is copied, or it would keep alive the whole block that it was cut from.
    const copy = structuredClone(cell);
    known.set(copy, (code = builder.encode(question, read(copy))));
    return code;
  };
}

function noHeader({ vocabulary }: Intake, [first]: Row[]): SheetError {
  if (!first) return new SheetError('the file is empty');
  const { id, prompt } = vocabulary.questions[0]?.question ?? {};
  return new SheetError(
    `none of the first ${responseLimits.headerSearch} rows names a question (the first is ${quoted(first.cells.join(', '))}); head each column with an id or a prompt, such as ${quoted(id)} or ${quoted(prompt)}`,
  );
}

/** Options without ids go by their index, which a person may well have counted from 1. */
function noteIndices(intake: Intake, columns: MatchedColumn[], sample: Row[]): void {
  const numbered = columns.find(({ index, question }) => {
    const asked = intake.vocabulary.questions[question]?.question;
    const options = asked && 'options' in asked ? asked.options : [];
    const isIndex = (cell: string): boolean =>
      /^\d+$/.test(cell) && !options.some(({ id, text }) => cell === id || cell === text);
    return options.some(({ id }) => !id) && sample.some(({ cells }) => isIndex(`${cells[index]}`));
  });
  if (!numbered) return;
  intake.notes.push(`options without ids are numbered from 0, as in ${numbered.name}`);
}

/** Reads rows of cells under a header. `isRagged` says that a row may simply stop at its last value. */
export async function readSheet(
  rows: AsyncGenerator<Row[]>,
  intake: Intake,
  { locale, isRagged }: { locale: string; isRagged: boolean },
): Promise<void> {
  const { builder, headings, vocabulary, notes } = intake;
  const [head, batches] = await peek(rows, holdsSample);
  const top = head.flat();
  const header = headings.findHeader(top).row;
  if (!header) throw noHeader(intake, top);
  if (header !== top[0]) notes.push(`ignored what stands above the header in row ${header.number}`);

  const { columns, ignored, status } = matchColumns(header, headings, vocabulary);
  intake.noteColumns(ignored, new Set(columns.map(({ question }) => question)));
  const isExport = status !== undefined;
  const sample = top.filter(({ number }) => number > header.number).slice(0, sampleRows);
  if (!isExport) noteIndices(intake, columns, sample);
  const encoders = columns.map((column) => {
    const context = { locale, isExport, sample: sample.map(({ cells }) => cells[column.index]) };
    return { ...column, encode: encoderOf(intake, column.question, context) };
  });
  const width = header.cells.length;
  const last = Math.max(...columns.map(({ index }) => index));
  const coded = vocabulary.questions.map((): Coded => 0);
  let hasShortRow = isRagged;

  const skip = (row: number, column: number, cell: Cell, reason: string): void => {
    builder.skip();
    intake.reject(() => [`row ${row}, column ${columnLetters(column)}: ${quoted(cell)} ${reason}`]);
  };
  const describe = ({ number, cells }: Row, question: number): string => {
    const fault = coded[question];
    const column = encoders.findLast(
      (each) => each.question === question && each.encode(cells[each.index]) !== 0,
    );
    const reason = typeof fault === 'object' ? fault.reason() : '';
    return `row ${number}, ${column?.name}: ${quoted(cells[column?.index ?? 0])} ${reason}`;
  };
  const isHeader = ({ cells }: Row): boolean =>
    columns.every(({ index, question }) => headings.find(cells[index]).includes(question));

  const readRow = (row: Row): void => {
    const { number, cells } = row;
    if (!isRagged && cells.length > width && cells.slice(width).some(isFilled)) {
      const at = cells.findLastIndex(isFilled);
      return skip(number, at, cells[at], 'has no heading; quote any cell that holds a separator');
    }
    let isSound = true;
    coded.fill(0);
    for (const { index, question, encode } of encoders) {
      const code = encode(cells[index]);
      if (code === 0) continue;
      const other = coded[question];
      coded[question] = other === 0 || other === code || typeof code === 'object' ? code : conflict;
      if (typeof code === 'object') isSound = false;
    }
    // Files that were joined repeat their header, and some have prompts beneath their ids.
    if (!isSound && isHeader(row)) return;
    let state = isExport ? cells[status] : 'complete';
    if (state !== 'complete' && state !== 'draft') state = folded(String(state ?? ''));
    if (isExport && state !== 'complete' && state !== 'draft') {
      return skip(number, status, state, 'is no status; write `complete` or `draft`');
    }
    if (!hasShortRow && cells.length <= last) {
      hasShortRow = true;
      notes.push(`row ${number} is the first that ends early; missing cells count as no answer`);
    }
    const faulty = builder.add(coded, state === 'draft');
    if (faulty) intake.reject(() => faulty.map((question) => describe(row, question)));
  };
  for await (const batch of batches) {
    for (const row of batch) if (row.number > header.number) readRow(row);
  }
}
