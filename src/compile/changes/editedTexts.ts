import type { Change } from '../../engine/parameter.ts';
import type { QuizSource } from '../checkQuiz.ts';
import type { JsonFile } from '../files/JsonFile.ts';
import { editsFor } from './editsFor.ts';

/** The new text of each file that some changes touch. Nothing in it differs but their numbers. */
export function editedTexts(source: QuizSource, changes: readonly Change[]): Map<JsonFile, string> {
  const texts = new Map<JsonFile, string>();
  const edits = changes.flatMap((change) => editsFor(source, change));
  // From the end, so that no edit moves the place of another.
  for (const { file, start, end, text } of edits.sort((a, b) => b.start - a.start)) {
    const whole = texts.get(file) ?? file.text;
    texts.set(file, whole.slice(0, start) + text + whole.slice(end));
  }
  return texts;
}
