import { readFileSync, realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { parse, type ParseError } from 'jsonc-parser';
import type { JsonFile } from '../../compile/files/JsonFile.ts';
import { QuizFolder } from '../../compile/files/QuizFolder.ts';
import { readQuiz, type QuizSource } from '../../compile/readQuiz.ts';
import { digestOf } from './digestOf.ts';
import { StoreFault } from './Store.ts';

/** What an author wrote, apart from anything that Oathglass adds to it. */
export interface Source {
  /** Stores hold this value for good, so its recipe must not change. */
  digest: string;
  /** The values of the files at the top of the folder, by the names in `topFiles`. */
  written: Record<string, unknown>;
  /** Whether a file is in a legacy code page, which releases read differently. */
  hasCodePage: boolean;
  checked: QuizSource;
}

const topFiles = ['quiz', 'ui', 'dimensions', 'questions', 'results'];

const withUnixLines = (text: string): string => text.replaceAll('\r\n', '\n');
const isUnicode = ({ encoding }: JsonFile): boolean => encoding.name.startsWith('utf');

function inKeyOrder(key: string, value: unknown): unknown {
  if (key === '$schema') return undefined;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A JSON file without its spacing and comments. It guesses at no code page, as guesses improve. */
function jsonContent(file: JsonFile): string {
  const text = isUnicode(file) ? file.text : readFileSync(file.path, 'latin1');
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  return errors.length === 0 ? JSON.stringify(value, inKeyOrder) : withUnixLines(text);
}

function pictureContent(path: string): string | Buffer {
  const bytes = readFileSync(path);
  return /\.svg$/i.test(path) ? withUnixLines(bytes.toString('latin1')) : bytes;
}

/** Reads the files that a valid quiz is compiled from. Any other file in its folder is left out. */
export function readSource(path: string): Source {
  const { source: checked } = readQuiz(path);
  if (!checked) throw new StoreFault(`${path} changed while it was being read. Try again.`);
  const folder = new QuizFolder(path, []);
  const top = topFiles.flatMap((name) => {
    const file = folder.open(`${name}.json`, false, checked.settings.locale);
    return file ? { name, file } : [];
  });
  const files = [
    ...top,
    ...checked.locales.map(({ tag, file }) => ({ name: `locales/${tag}`, file })),
  ];

  const parts = new Map<string, string | Buffer>();
  for (const { name, file } of files) parts.set(name, jsonContent(file));
  const { cover, scenes, results } = checked.pictures;
  const root = realpathSync(path);
  for (const picture of [cover, ...scenes, ...results.flatMap((each) => Object.values(each))]) {
    if (!picture) continue;
    const name = relative(root, picture.path).replaceAll(sep, '/').normalize().toLowerCase();
    parts.set(name, pictureContent(picture.path));
  }
  return {
    digest: digestOf(parts),
    written: Object.fromEntries(top.map(({ name, file }) => [name, file.value])),
    hasCodePage: files.some(({ file }) => !isUnicode(file)),
    checked,
  };
}
