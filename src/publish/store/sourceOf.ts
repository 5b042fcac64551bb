import { parse, type ParseError } from 'jsonc-parser';
import { latin1Of } from '../../compile/bytes.ts';
import { checkQuiz, type QuizSource } from '../../compile/checkQuiz.ts';
import type { JsonFile } from '../../compile/files/JsonFile.ts';
import type { QuizFiles } from '../../compile/files/QuizFiles.ts';
import { QuizFolder } from '../../compile/files/QuizFolder.ts';
import { allPictures, type Picture } from '../../compile/pictures/findPictures.ts';
import type { Content, Files } from '../../format/files.ts';
import { digestOf } from './digestOf.ts';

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
  const text = isUnicode(file) ? file.text : latin1Of(file.source.read(Infinity));
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  return errors.length === 0 ? JSON.stringify(value, inKeyOrder) : withUnixLines(text);
}

function pictureContent(picture: Picture): Content {
  const bytes = picture.read(Infinity);
  return /\.svg$/i.test(picture.name) ? withUnixLines(latin1Of(bytes)) : bytes;
}

/** Reads the files that a quiz is compiled from, and no others. A quiz with errors gives nothing. */
export function sourceOf(quizFiles: QuizFiles): Source | undefined {
  const { source: checked } = checkQuiz(quizFiles);
  if (!checked) return undefined;
  const folder = new QuizFolder(quizFiles, []);
  const top = topFiles.flatMap((name) => {
    const file = folder.open(`${name}.json`, false, checked.settings.locale);
    return file ? { name, file } : [];
  });
  const files = [
    ...top,
    ...checked.locales.map(({ tag, file }) => ({ name: `locales/${tag}`, file })),
  ];

  const parts: Files = new Map();
  for (const { name, file } of files) parts.set(name, jsonContent(file));
  for (const picture of allPictures(checked.pictures)) {
    parts.set(picture.name.normalize().toLowerCase(), pictureContent(picture));
  }
  return {
    digest: digestOf(parts),
    written: Object.fromEntries(top.map(({ name, file }) => [name, file.value])),
    hasCodePage: files.some(({ file }) => !isUnicode(file)),
    checked,
  };
}
