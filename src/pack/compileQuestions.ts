import { createHash } from 'node:crypto';
import type { Question } from '../engine/question.ts';
import { checkQuestion } from './checks/checkQuestion.ts';
import { resolveShowIf } from './checks/resolveShowIf.ts';
import type { List } from './files/readList.ts';
import type { WrittenQuestion } from './schemas/question.ts';

/**
 * Covers what a player read, in the quiz's own language, and not the weights: an answer outlives a
 * retuning or a translation. Saved attempts hold these values, so the recipe must not change.
 */
function fingerprintOf(question: WrittenQuestion): string {
  const options = 'options' in question ? question.options.map(({ text }) => text) : [];
  const words = JSON.stringify([question.type, question.prompt, options]);
  return createHash('sha256').update(words).digest('base64url').slice(0, 10);
}

/** Turns written questions into the engine's, without their art. */
export function compileQuestions({ entries, ids = [] }: List<WrittenQuestion>): Question[] {
  const earlier = new Map<string, Question>();
  return entries.map((entry) => {
    checkQuestion(entry);
    const { value, file, path } = entry;
    const scope = { file, ids, owner: value.id, earlier };
    const showIf = value.showIf && resolveShowIf(value.showIf, [...path, 'showIf'], scope);
    const question = { ...value, showIf, fingerprint: fingerprintOf(value) };
    delete question.scene;
    delete question.image;
    earlier.set(question.id, question);
    return question;
  });
}
