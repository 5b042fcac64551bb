import { bytesToHex } from '@noble/hashes/utils.js';
import type { QuizSource } from '../checkQuiz.ts';
import { csvRows, findDelimiter } from './csvRows.ts';
import { decodeBlocks } from './decodeBlocks.ts';
import { Intake, type Responses } from './Intake.ts';
import { isJsonLines, readJsonLines } from './readJsonLines.ts';
import { readSheet } from './readSheet.ts';
import { ResponsesError } from './ResponsesError.ts';
import { evenBlocks, peek, type Chunks } from './streams.ts';
import { vocabularyOf } from './vocabulary.ts';

const zipStart = '504b0304';
const unsupported: Record<string, string> = {
  d0cf11e0: 'this is an old XLS workbook, or one with a password; save it as plain XLSX or CSV',
  '1f8b08': 'this file is compressed; unpack it first',
};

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
  // Semicolons come from a spreadsheet that writes decimal commas, where `1.500` may be thousands.
  const locale = delimiter === ';' ? 'de' : locales[0];
  return readSheet(csvRows(texts, delimiter), intake, { locale, isRagged: false });
}

/**
 * Reads people's answers to a quiz from the bytes of a CSV, XLSX or JSON Lines file, which are told
 * apart by their content. Throws a `ResponsesError` if the file cannot be used.
 */
export async function readResponses(chunks: Chunks, quiz: QuizSource): Promise<Responses> {
  const intake = new Intake(vocabularyOf(quiz));
  const source = evenBlocks(chunks);
  try {
    const [[first], blocks] = await peek(source, (all) => all.length > 0);
    const start = first ? bytesToHex(first.subarray(0, 4)) : '';
    const refusal = Object.entries(unsupported).find(([sign]) => start.startsWith(sign));
    if (refusal) throw new ResponsesError(refusal[1]);
    if (start === zipStart) {
      const { workbookRows } = await import('./xlsx/workbookRows.ts');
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
