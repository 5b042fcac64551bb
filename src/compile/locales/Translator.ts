import { own } from '../../engine/own.ts';
import type { Path } from '../files/JsonFile.ts';

/** Lays a language's words over a quiz, and notes which are missing and which match nothing. */
export class Translator {
  readonly missing: Path[] = [];
  readonly unmatched: { path: Path; ids: string[] }[] = [];

  /** An item with some of its fields in the language. Blank or missing words leave the original. */
  fields<T extends object, K extends keyof T & string>(
    item: T,
    fields: readonly K[],
    words: Partial<Pick<T, K>> | undefined,
    path: Path,
  ): T {
    const translated = { ...item };
    for (const field of fields) {
      const word = words?.[field];
      if (word && item[field]) translated[field] = word;
      else if (word) this.unmatched.push({ path: [...path, field], ids: [] });
      else if (item[field]) this.missing.push([...path, field]);
    }
    return translated;
  }

  /** A list whose items have one text each to translate, in `field`. An item may lack that text. */
  lines<T extends { id?: string }>(
    items: T[],
    field: keyof T,
    words: Record<string, string> | undefined,
    path: Path,
  ): T[] {
    return this.list(items, words, path, (item, word, at) => {
      if (word && item[field]) return { ...item, [field]: word };
      if (word) this.unmatched.push({ path: at, ids: [] });
      else if (item[field]) this.missing.push(at);
      return item;
    });
  }

  /** A list with each item's words looked up by its id, or by its index if it has none. */
  list<T extends { id?: string }, W>(
    items: T[],
    words: Record<string, W> | undefined,
    path: Path,
    translate: (item: T, words: W | undefined, path: Path) => T,
  ): T[] {
    const ids = items.map(({ id }, index) => id ?? String(index));
    const known = new Set(ids);
    for (const key of Object.keys(words ?? {})) {
      if (!known.has(key)) this.unmatched.push({ path: [...path, key], ids });
    }
    return items.map((item, index) => {
      const id = ids[index] ?? '';
      return translate(item, own(words ?? {}, id), [...path, id]);
    });
  }
}
