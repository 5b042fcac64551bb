import type { Answers, Question } from '../../src/engine/question.ts';
import type { ResponseTable } from '../../src/engine/responseTable.ts';

/** Some people's answers as a table. `drafts` lists the rows that were never finished. */
export function tableOf(
  questions: Question[],
  rows: Answers[],
  drafts: number[] = [],
): ResponseTable {
  const columns = questions.map(({ id }) => {
    const answers = [...new Set(rows.flatMap((row) => (id in row ? [row[id]] : [])))];
    return { answers, codes: Uint16Array.from(rows, (row) => answers.indexOf(row[id]) + 1) };
  });
  const marks = Uint8Array.from(rows, (_, row) => +drafts.includes(row));
  return { questions, columns, read: rows.length, used: rows.length, drafts: marks };
}
