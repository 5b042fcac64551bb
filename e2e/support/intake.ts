import { expect } from '@playwright/test';
import { readQuiz } from '../../src/node/disk/readQuiz.ts';
import { openWithStored } from './storage.ts';

const { questions } = readQuiz('data/healer').source.rules;

/** A whole response to the healer's intake, four branches deep in a wound. */
export const patient = {
  name: 'Brannoch',
  trade: 0,
  party: 2,
  troubles: [0],
  days: 3,
  pain: 4,
  cause: 2,
  biter: 0,
  signs: [2],
  woke: 'In a hen house',
  sleep: 7,
  rest: 6,
  deaths: 0,
  payment: 1,
  consent: true,
};

export const field = (within, name) => within.getByRole('textbox', { name });
export const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
export const atStep = (within, name) =>
  expect(within.getByRole('heading', { name, exact: true })).toBeVisible();

/** Opens the intake as a patient who got this far on an earlier visit, or only up to a question. */
export async function returnAs(page, entries, stopAt?) {
  const end = stopAt && questions.findIndex(({ id }) => id === stopAt);
  const answers = questions
    .slice(0, end)
    .map(({ id, fingerprint }) => ({ question: id, fingerprint, answer: entries[id] ?? null }));
  await openWithStored(
    page,
    '#/q/healer/quiz',
    'oathglass:/some/where/:healer',
    JSON.stringify({ format: 1, answers }),
  );
}
