import { foldedName } from './files/foldedName.ts';

const mostWords = 3;
const mostCharacters = 24;

/** English words that tell one id from another least. */
const fillers = new Set('a an the of to and is are do does you your'.split(' '));

/** An id may name a picture's file or a key of an object, which these cannot safely do. */
const reserved = /^(con|prn|aux|nul|com\d|lpt\d|constructor)$/;

function stemOf(words: string): string {
  const all =
    words
      .slice(0, 500)
      .normalize('NFKD')
      .toLowerCase()
      // Accents are dropped from Latin letters only. In other scripts, marks spell the word.
      .replace(/(?<=\p{sc=Latin})\p{M}+|['’\p{Variation_Selector}\p{Me}]/gu, '')
      .normalize()
      .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  const telling = all.filter((word, index) => !fillers.has(word) || index === all.length - 1);
  const [first = '', ...rest] = telling.slice(0, mostWords);
  // Chinese and Japanese have no spaces to cut at, and say more in each character.
  const most = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/u.test(first) ? 8 : mostCharacters;
  let stem = [...first].slice(0, most).join('');
  for (const word of rest) {
    if (stem.length + word.length >= mostCharacters) break;
    stem += `-${word}`;
  }
  return stem;
}

/**
 * A short id made from words in any script, such as `night-owl` from "The Night Owl". Words with
 * no letter or digit give `fallback`. A number is added until it differs from all that are taken.
 */
export function newId(words: string, taken: Iterable<string>, fallback: string): string {
  const stem = stemOf(words) || stemOf(fallback) || 'id';
  const used = new Set(Array.from(taken, foldedName));
  let id = stem;
  for (let count = 2; used.has(id) || reserved.test(id); count++) id = `${stem}-${count}`;
  return id;
}
