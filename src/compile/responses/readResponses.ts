import type { QuizSource } from '../checkQuiz.ts';
import { csvRows, findDelimiter, numberLocale } from '../rows/csvRows.ts';
import { decodeBlocks } from '../rows/decodeBlocks.ts';
import { isWorkbook } from '../rows/isWorkbook.ts';
import { evenBlocks, peek, type Chunks } from '../rows/streams.ts';
import { Intake, type Responses } from './Intake.ts';
import { isJsonLines, readJsonLines } from './readJsonLines.ts';
import { readSheet } from './readSheet.ts';
import { vocabularyOf } from './vocabulary.ts';

/** Enough text for a header with the prompts of a very long quiz. */
const headCharacters = 250_000;

async function readText(blocks: AsyncIterable<Uint8Array>, intake: Intake): Promise<void> {
  const { locales } = intake.vocabulary;
  const [pieces, texts] = await peek(
    decodeBlocks(blocks, locales, intake.notes),
    (all) => all.reduce((sum, text) => sum + text.length, 0) >= headCharacters,
  );
  const head = pieces.join('');
  if (isJsonLines(head)) return readJsonLines(texts, intake);
  const delimiter = findDelimiter(head, intake.headings);
  const locale = numberLocale(delimiter, locales[0]);
  return readSheet(csvRows(texts, delimiter), intake, { locale, isRagged: false });
}

/**
 * Reads people's answers to a quiz from the bytes of a CSV, XLSX or JSON Lines file, which are told
 * apart by their content. Throws a `SheetError` if the file cannot be used.
 */
export async function readResponses(chunks: Chunks, quiz: QuizSource): Promise<Responses> {
  const intake = new Intake(vocabularyOf(quiz));
  const source = evenBlocks(chunks);
  try {
    const [[first], blocks] = await peek(source, (all) => all.length > 0);
    if (isWorkbook(first)) {
      const { workbookRows } = await import('../rows/xlsx/workbookRows.ts');
      const options = { locale: quiz.settings.locale, isRagged: true };
      await readSheet(workbookRows(blocks, intake), intake, options);
    } else {
      await readText(blocks, intake);
    }
  } finally {
    // A refusal leaves the rest of the file unread, and its stream must still be closed.
    await source.return(undefined);
  }
  return intake.finish();
}
