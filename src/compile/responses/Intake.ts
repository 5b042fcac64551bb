import type { ResponseTable } from '../../engine/responseTable.ts';
import { counted } from '../../words/counted.ts';
import { quoted } from '../diagnostic.ts';
import { SheetError } from '../rows/SheetError.ts';
import { Headings } from './Headings.ts';
import { TableBuilder } from './TableBuilder.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Real responses, and what their owner should know of how they were read. */
export interface Responses {
  table: ResponseTable;
  /** What was ignored, and each unreadable cell by its row and column. Not yet safe to print. */
  notes: string[];
}

const mostListed = 20;
/** Past both of these, unreadable rows are a pattern, and the rest would be a biased sample. */
const tolerated = { rows: 10, share: 0.1 };

function listed(names: readonly string[]): string {
  const more = names.length - mostListed;
  return names.slice(0, mostListed).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** One reading of a file, whatever its format: the rows so far, and what was wrong with them. */
export class Intake {
  readonly vocabulary: Vocabulary;
  readonly headings: Headings;
  readonly builder: TableBuilder;
  readonly notes: string[] = [];
  private readonly faults: string[] = [];
  private faultyRows = 0;

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
    this.headings = new Headings(vocabulary);
    this.builder = new TableBuilder(vocabulary.questions.map(({ question }) => question));
  }

  /** Records why a row was left out. Only the first few are described. */
  reject(describe: () => string[]): void {
    this.faultyRows++;
    if (this.faults.length < mostListed) this.faults.push(...describe());
  }

  /** Notes the columns that name no question, and the questions that have no column. */
  noteColumns(ignored: readonly string[], found: ReadonlySet<number>): void {
    const absent = this.vocabulary.questions.flatMap(({ question }, index) =>
      found.has(index) ? [] : quoted(question.id),
    );
    if (ignored.length > 0) {
      const what = counted(ignored.length, 'column');
      this.notes.push(`ignored ${what} that no question goes by: ${listed(ignored)}`);
    }
    if (absent.length > 0) {
      this.notes.push(`no column for ${counted(absent.length, 'question')}: ${listed(absent)}`);
    }
  }

  /** The table, unless too little of the file could be read. */
  finish(): Responses {
    const { faultyRows, builder } = this;
    const { read, used, hidden } = builder;
    const empty = read - used - faultyRows;
    const notes = [...this.notes, ...this.faults.slice(0, mostListed)];
    const unreadable = `${faultyRows.toLocaleString('en')} of ${counted(read, 'row')} could not be read`;
    const refuse = (message: string): never => {
      throw new SheetError(message, ...notes);
    };
    if (used === 0) refuse(faultyRows > 0 ? unreadable : 'no row holds an answer');
    if (faultyRows > Math.max(tolerated.rows, read * tolerated.share)) {
      refuse(`${unreadable}, which is too many to leave out; mend or delete them`);
    }
    if (faultyRows > 0) notes.push(`${unreadable}; the figures leave such rows out`);
    if (empty > 0) notes.push(`left out ${counted(empty, 'row')} with no answer`);
    if (hidden > 0) notes.push(`left out ${counted(hidden, 'answer')} that \`showIf\` hides`);
    return { table: builder.finish(), notes };
  }
}
