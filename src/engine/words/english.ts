import { conditionWords } from './conditionWords.ts';
import { faultWords } from './faultWords.ts';
import { formWords } from './formWords.ts';
import { loadingWords } from './loadingWords.ts';
import { playerWords } from './playerWords.ts';
import { shareWords } from './shareWords.ts';
import { siteWords } from './siteWords.ts';

/** Every phrase of the interface, by key. */
export const english = {
  ...conditionWords,
  ...faultWords,
  ...formWords,
  ...playerWords,
  ...shareWords,
  ...siteWords,
  ...loadingWords,
};

/** The name of one of the interface's phrases. */
export type WordKey = keyof typeof english;
