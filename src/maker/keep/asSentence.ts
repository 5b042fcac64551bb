import { capitalised } from '../../words/capitalised.ts';

/** A message that was worded for a terminal, as a sentence for a page. */
export function asSentence(message: string): string {
  return capitalised(message.replace(/`([^`]*)`/g, '“$1”')).replace(/(?<![.?!])$/, '.');
}
