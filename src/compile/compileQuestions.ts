import { sha256 } from '@noble/hashes/sha2.js';
import { z } from 'zod';
import { matchingOf } from '../engine/matchings/all.ts';
import { sumWeights, type Question } from '../engine/question.ts';
import { base64Of, bytesOf } from './bytes.ts';
import { checkQuestion } from './checks/checkQuestion.ts';
import { resolveShowIf } from './checks/resolveShowIf.ts';
import { quoted } from './diagnostic.ts';
import type { Entry, List } from './files/readList.ts';
import { id } from './schemas/fields.ts';
import type { WrittenQuestion } from './schemas/question.ts';
import type { Settings } from './schemas/settings.ts';
import { showIfSchema } from './schemas/showIf.ts';

/**
 * Covers what a player read, in the quiz's own language, and not the weights: an answer outlives a
 * retuning or a translation. Saved attempts hold these values, so the recipe must not change.
 */
function fingerprintOf(question: WrittenQuestion): string {
  const options = 'options' in question ? question.options.map(({ text }) => text) : [];
  const labels = question.type === 'likert' ? (question.scale ?? []).map(({ label }) => label) : [];
  const words = JSON.stringify([
    question.type,
    question.prompt,
    [...options, ...labels],
  ]).normalize();
  return base64Of(sha256(bytesOf(words)))
    .slice(0, 10)
    .replaceAll('+', '-')
    .replaceAll('/', '_');
}

/** A question with what quiz.json gives it, and with each option's `result` as a weight. */
function withSettings(
  { value: question, file, path }: Entry<WrittenQuestion>,
  settings: Settings,
): WrittenQuestion {
  if (question.type === 'likert') return { ...question, scale: question.scale ?? settings.scale };
  if (!('options' in question)) return question;
  const options = question.options.map(({ result, ...option }, index) => {
    if (result === undefined) return option;
    if (matchingOf(settings).scoresResults) {
      return { ...option, weights: sumWeights([{ [result]: 1 }, option.weights]) };
    }
    const message = `\`result\` is ignored when \`matching\` is ${quoted(settings.matching)}`;
    const fix = 'put `"matching": "votes"` in quiz.json, or use `weights`';
    file.report('warning', [...path, 'options', index, 'result'], message, fix, 'key');
    return option;
  });
  return { ...question, options, shuffle: question.shuffle ?? settings.shuffle };
}

const branchSchema = z.object({ id: id.catch(''), showIf: showIfSchema });

/** Turns written questions into the engine's, without their art. */
export function compileQuestions(
  { entries, broken, ids = [] }: List<WrittenQuestion>,
  settings: Settings,
): Question[] {
  const places = new Map(ids.map((name, place) => [name, place]));
  const settled = entries.map((entry) => ({ ...entry, value: withSettings(entry, settings) }));
  const questions = new Map(settled.toReversed().map(({ value }) => [value.id, value]));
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
  return settled.map((entry) => {
    checkQuestion(entry);
    const { value } = entry;
    const question = { ...value, showIf: resolve(entry), fingerprint: fingerprintOf(value) };
    delete question.scene;
    delete question.image;
    return question;
  });
}
