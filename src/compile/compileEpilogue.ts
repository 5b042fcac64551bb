import type { EpilogueLine } from '../format/quiz.ts';
import { resolveShowIf } from './checks/resolveShowIf.ts';
import type { JsonFile } from './files/JsonFile.ts';
import { checkIds, type List } from './files/readList.ts';
import type { WrittenQuestion } from './schemas/question.ts';
import type { Settings } from './schemas/settings.ts';

/** Checks the epilogue's ids and conditions, and numbers the options that those name. */
export function compileEpilogue(
  { epilogue, scale }: Settings,
  file: JsonFile,
  { entries, ids }: List<WrittenQuestion>,
): EpilogueLine[] | undefined {
  checkIds(file, ['epilogue'], epilogue ?? []);
  // If questions.json could not be read, every question would be reported as unknown.
  if (!epilogue || !ids) return undefined;
  const places = new Map(ids.map((name, place) => [name, place]));
  const questions = new Map(
    entries.toReversed().map(({ value }) => {
      return [
        value.id,
        value.type === 'likert' ? { ...value, scale: value.scale ?? scale } : value,
      ];
    }),
  );
  const scope = { file, places, questions };
  return epilogue.map((line, index) => ({
    ...line,
    when: line.when && resolveShowIf(line.when, ['epilogue', index, 'when'], scope),
  }));
}
