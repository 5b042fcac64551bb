import type { Answers } from '../../engine/question.ts';
import { hashText } from '../../engine/random.ts';
import { localStorageItem, type LocalStorageItem } from '../service/localStorageItem.ts';

/** The most characters that a player may type. */
export const longestOath = 160;

const itemBeside = (attemptKey: string): LocalStorageItem => localStorageItem(`${attemptKey}:oath`);
const hashOf = (answers: Answers): number => hashText(JSON.stringify(answers));

/** The oath that the player typed for exactly these answers, so that the next player never gets it. */
export function readOwnOath(attemptKey: string, answers: Answers): string {
  try {
    const saved: unknown = JSON.parse(itemBeside(attemptKey).read() ?? 'null');
    const { format, play, text } = Object(saved) as Record<string, unknown>;
    return format === 1 && play === hashOf(answers) && typeof text === 'string' ? text : '';
  } catch {
    return '';
  }
}

/** Keeps an oath beside the attempt and not in it, as an attempt may be sent to a service. */
export function saveOwnOath(attemptKey: string, answers: Answers, text: string): void {
  itemBeside(attemptKey).write(JSON.stringify({ format: 1, play: hashOf(answers), text }));
}

/** Erases whatever oath was typed. */
export function forgetOwnOath(attemptKey: string): void {
  const item = itemBeside(attemptKey);
  if (item.read()) item.write('');
}
