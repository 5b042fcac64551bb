import { sha256 } from '@noble/hashes/sha2.js';
import { z } from 'zod';
import type { Question } from '../engine/question.ts';
import { base64Of, bytesOf } from './bytes.ts';
import { checkQuestion } from './checks/checkQuestion.ts';
import { resolveShowIf } from './checks/resolveShowIf.ts';
import type { Entry, List } from './files/readList.ts';
import { id } from './schemas/fields.ts';
import type { WrittenQuestion } from './schemas/question.ts';
import { showIfSchema } from './schemas/showIf.ts';

/**
 * Covers what a player read, in the quiz's own language, and not the weights: an answer outlives a
 * retuning or a translation. Saved attempts hold these values, so the recipe must not change.
 */
function fingerprintOf(question: WrittenQuestion): string {
  const options = 'options' in question ? question.options.map(({ text }) => text) : [];
  const words = JSON.stringify([question.type, question.prompt, options]).normalize();
  return base64Of(sha256(bytesOf(words)))
    .slice(0, 10)
    .replaceAll('+', '-')
    .replaceAll('/', '_');
}

const branchSchema = z.object({ id: id.catch(''), showIf: showIfSchema });

/** Turns written questions into the engine's, without their art. */
export function compileQuestions({ entries, broken, ids = [] }: List<WrittenQuestion>): Question[] {
  const places = new Map(ids.map((name, place) => [name, place]));
  const questions = new Map(entries.toReversed().map(({ value }) => [value.id, value]));
  const resolve = ({
    value,
    file,
    path,
  }: Entry<Pick<Question, 'id' | 'showIf'>>): Question['showIf'] =>
    value.showIf &&
    resolveShowIf(value.showIf, [...path, 'showIf'], { file, places, owner: value.id, questions });

  for (const entry of broken) {
    const { data } = branchSchema.safeParse(entry.value);
    if (data) resolve({ ...entry, value: data });
  }
  return entries.map((entry) => {
    checkQuestion(entry);
    const { value } = entry;
    const question = { ...value, showIf: resolve(entry), fingerprint: fingerprintOf(value) };
    delete question.scene;
    delete question.image;
    return question;
  });
}
