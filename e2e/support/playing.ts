import { expect } from '@playwright/test';
import { evaluate } from '../../src/engine/match.ts';
import { readQuiz } from '../../src/node/disk/readQuiz.ts';
import { openWithStored } from './storage.ts';

export const { rules: classes } = readQuiz('data/classes').source;

/** One option for each question of the class quiz. */
export const picks = classes.questions.map((_, index) => (index * 7) % 4);

export const heading = (page) => page.getByRole('heading', { level: 1 });
export const options = (page) => page.getByRole('group').getByRole('button');
export const card = (page) => page.getByRole('img', { name: /^Card: / });

/** Matches a question's prompt, or that of any of its variants. */
export function anyPromptOf({ prompt, variants = [] }) {
  const prompts = [prompt, ...variants.map((variant) => variant.prompt)];
  return new RegExp(`^(${prompts.map((each) => each.replace(/[^\p{L} ]/gu, '.')).join('|')})$`);
}

/** Waits until a question of the class quiz is on screen and takes answers. */
export async function atQuestion(page, index) {
  await expect(heading(page)).toHaveText(anyPromptOf(classes.questions[index]));
  await expect(options(page).first()).toBeEnabled();
}

/** Makes the timers of pages yet to load run twenty times as fast, for a long play that times nothing. */
export function hurry(page) {
  return page.addInitScript(() => {
    const { setTimeout } = window;
    window.setTimeout = (run, ms = 0, ...rest) => setTimeout(run, ms / 20, ...rest);
  });
}

/** Answers questions of the class quiz in order. */
export async function answer(page, choices, first = 0) {
  for (const [offset, choice] of choices.entries()) {
    await expect(heading(page)).toHaveText(anyPromptOf(classes.questions[first + offset]));
    await options(page).nth(choice).click();
  }
}

/** What the engine makes of some choices, and how the card for them reads. */
export function outcomeOf(choices, rules = classes) {
  const answers = Object.fromEntries(rules.questions.map(({ id }, index) => [id, choices[index]]));
  const { result, via, scores } = evaluate(rules, answers);
  const { title, tagline } = rules.results.find(({ id }) => id === result);
  const stats = rules.dimensions.map(({ id, label }) => `${label} ${scores[id]}`);
  const label = [`Card: ${title}`, tagline, ...stats].filter(Boolean).join(', ');
  return { result, via, scores, title, label };
}

export const storageKey = 'oathglass:/some/where/:classes';

/** Opens a route as a player who has given these answers on an earlier visit. */
export async function returnWith(page, choices, route) {
  const answers = choices.map((answer, index) => {
    const { id, fingerprint } = classes.questions[index];
    return { question: id, fingerprint, answer };
  });
  const { result, via, scores } = outcomeOf(choices);
  const finished = choices.length === picks.length ? { result, via, scores, answers } : undefined;
  await openWithStored(page, route, storageKey, JSON.stringify({ format: 1, answers, finished }));
}
