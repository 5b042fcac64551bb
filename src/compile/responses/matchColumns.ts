import { quoted } from '../diagnostic.ts';
import { folded } from '../rows/cellText.ts';
import { columnLetters, isFilled, type Row } from '../rows/row.ts';
import { SheetError } from '../rows/SheetError.ts';
import type { Headings } from './Headings.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A column that holds answers. */
export interface MatchedColumn {
  index: number;
  question: number;
  /** What a message calls it. */
  name: string;
}

/** What a header says of the rows beneath it. */
export interface Matched {
  columns: MatchedColumn[];
  /** The other columns' headings, quoted. */
  ignored: string[];
  /** The index of `status`, if the file is the service's own. */
  status?: number;
}

const serviceColumns = ['id', 'user', 'version', 'status', 'created', 'updated', 'completed'];

/** Pairs a header's columns with questions, and refuses a heading that could mean two things. */
export function matchColumns(header: Row, headings: Headings, { questions }: Vocabulary): Matched {
  const texts = Array.from(header.cells, (cell) => folded(String(cell ?? '')));
  // An owner may well have deleted `user` and the like before passing an export on.
  const isExport =
    texts.includes('status') &&
    (serviceColumns.every((name) => texts.includes(name)) ||
      header.cells.some((cell) => headings.findExported(cell).length > 0));
  const idOf = (index: number): string => quoted(questions[index]?.question.id);
  const matched: Matched = { columns: [], ignored: [] };
  const seen = new Map<string, string>();

  header.cells.forEach((cell, index) => {
    const found = isExport ? headings.findExported(cell) : headings.find(cell);
    const [question] = found;
    const heading = quoted(String(cell).trim());
    const name = `column ${columnLetters(index)} (${heading})`;
    const refuse = (message: string): never => {
      throw new SheetError(`row ${header.number}, ${name}: ${message}`);
    };
    if (question === undefined) {
      if (isExport && texts[index] === 'status') matched.status = index;
      else if (isFilled(cell)) matched.ignored.push(heading);
      return;
    }
    if (found.length > 1) {
      refuse(`this could be question ${found.map(idOf).join(' or ')}; head it with one id`);
    }
    // Different wordings of a question may each have a column, as they do in an export.
    const key = `${question} ${texts[index]}`;
    if (seen.has(key) && !isExport) refuse(`${seen.get(key)} has the same heading; keep only one`);
    seen.set(key, name);
    matched.columns.push({ index, question, name });
  });
  return matched;
}
