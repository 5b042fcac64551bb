import type { Cell, Row } from '../rows/row.ts';
import { Names } from './Names.ts';
import { responseLimits } from './responseLimits.ts';
import type { Vocabulary } from './vocabulary.ts';

/** How many of a heading's last opening brackets are tried, since a prompt may hold some itself. */
const mostBrackets = 8;

/** Finds the question that a column's heading names. */
export class Headings {
  private readonly ids: Names;
  private readonly prompts: Names;
  private readonly either: Names;

  constructor({ questions }: Vocabulary) {
    this.ids = new Names(questions.map(({ question }) => [question.id]));
    this.prompts = new Names(questions.map(({ prompts }) => prompts));
    this.either = new Names(questions.map(({ question, prompts }) => [question.id, ...prompts]));
  }

  /** The index of each question that a heading could name: by id, by prompt, or in brackets. */
  find(heading: Cell): readonly number[] {
    const text = String(heading ?? '');
    const found = [this.either.find(text), this.findExported(text)];
    const inGrid = this.splits(text).map(([, inside]) => this.either.find(inside));
    return [...found, ...inGrid].find((each) => each.length > 0) ?? [];
  }

  /** The same for the service's `prompt [id]`, in which both parts must fit. */
  findExported(heading: Cell): readonly number[] {
    return this.splits(String(heading ?? '')).flatMap(([prompt, id]) =>
      this.ids.find(id).filter((index) => this.prompts.find(prompt).includes(index)),
    );
  }

  /** The first of a sheet's top rows that names the most questions. */
  findHeader(rows: readonly Row[]): { row?: Row; named: number } {
    let best: { row?: Row; named: number } = { named: 0 };
    for (const row of rows.slice(0, responseLimits.headerSearch)) {
      const named = new Set([...new Set(row.cells)].flatMap((cell) => this.find(cell))).size;
      if (named > best.named) best = { row, named };
    }
    return best;
  }

  /** Each way to read a heading as `before [inside]`, the longest inside first. */
  private splits(heading: string): [before: string, inside: string][] {
    const text = heading.trimEnd();
    if (!text.endsWith(']')) return [];
    return [...text.matchAll(/\[/g)]
      .slice(-mostBrackets)
      .map(({ index }) => [text.slice(0, index), text.slice(index + 1, -1)]);
  }
}
