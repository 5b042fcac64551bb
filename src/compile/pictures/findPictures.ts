import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { quoted } from '../diagnostic.ts';
import { folded, type QuizFolder } from '../files/QuizFolder.ts';
import type { Entry } from '../files/readList.ts';
import { nearNames } from '../suggest.ts';

/** One of an author's picture files. */
export interface Picture {
  path: string;
  /** Reports an error at the field that names it. */
  refuse(message: string, suggestion: string): void;
}

/** The pictures of one result. */
export type ResultPictures = Partial<Record<'sprite' | 'crest' | 'equipment', Picture>>;

/** The author's own pictures, in the order of the questions and of the results. */
export interface Pictures {
  scenes: (Picture | undefined)[];
  results: ResultPictures[];
  cover?: Picture;
}

/** Every file below a folder, without following links to other folders. */
function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
        : entry.name,
    );
  } catch {
    // What cannot be listed is reported as missing, at each field that names it.
    return [];
  }
}

type Finder = (
  entry: Entry<unknown>,
  field: string,
  kind: string,
  written?: string,
  isImplied?: boolean,
) => Picture | undefined;

function finder(folder: QuizFolder): Finder {
  const assets = folder.find('assets');
  const names = assets === undefined || folder.leadsOut(assets) ? [] : filesIn(assets);
  const byFolded = new Map<string, string[]>();
  for (const name of names)
    byFolded.set(folded(name), [...(byFolded.get(folded(name)) ?? []), name]);

  return ({ file, path }, field, kind, written, isImplied = false) => {
    if (!written) return undefined;
    const refuse = (message: string, suggestion: string): undefined =>
      void file.report(
        'error',
        [...path, field],
        `the picture ${quoted(isImplied ? `${kind}/${written}` : written)} ${message}`,
        suggestion,
      );
    const leave = (): undefined =>
      refuse('is outside the quiz folder', `copy it into ${posix.join('assets', kind)}/`);

    // JSON reads the backslash in "scenes\tavern.png" as the start of an escape.
    if (/\p{Cc}/u.test(written)) return refuse('has a lone backslash in its name', 'use `/`');
    const name = posix.normalize(written.replaceAll('\\', '/')).replace(/^assets\//i, '');
    if (/^(\/|\.\.(\/|$)|[a-z]+:)/i.test(name)) return leave();

    const tries = isImplied ? [`${kind}/${posix.basename(name)}`] : [posix.join(kind, name), name];
    const matches = tries.map((each) => byFolded.get(folded(each))).find(Boolean) ?? [];
    const listed = matches.length === 1 ? matches[0] : matches.find((each) => tries.includes(each));
    if (matches.length > 1 && !listed) {
      return refuse(
        `could be ${matches.map(quoted).join(' or ')}`,
        'write its letter case exactly',
      );
    }
    // A file behind a linked folder is not listed, but is there all the same.
    const found = (listed === undefined ? tries : [listed])
      .flatMap((each) => (assets === undefined ? [] : join(assets, each)))
      .find((each) => existsSync(each));
    if (found === undefined) {
      if (isImplied) return undefined;
      const wanted = name.includes('/') ? name : posix.join(kind, name);
      const [near] = names.length < 500 ? nearNames(wanted, names) : [];
      const fix = near ? `did you mean ${quoted(near)}?` : `add assets/${wanted}`;
      file.report(
        'warning',
        [...path, field],
        `the picture ${quoted(written)} is missing, so composed art stands in`,
        fix,
      );
      return undefined;
    }
    return folder.leadsOut(found) ? leave() : { path: realpathSync(found), refuse };
  };
}

/** A field that holds a file's name. The item may be one that its schema refused. */
function nameIn({ value }: Entry<unknown>, field: string): string | undefined {
  const name = (value as Record<string, unknown> | null)?.[field];
  return typeof name === 'string' ? name.trim() : undefined;
}

/** Finds the files that a quiz names, however their letter case and slashes were typed. */
export function findPictures(
  folder: QuizFolder,
  questions: Entry<unknown>[],
  results: Entry<unknown>[],
  ui?: Entry<unknown>,
): Pictures {
  const find = finder(folder);
  return {
    cover: ui && find(ui, 'cover', '', nameIn(ui, 'cover')),
    scenes: questions.map((entry) => find(entry, 'image', 'scenes', nameIn(entry, 'image'))),
    results: results.map((entry) => {
      const sprite = nameIn(entry, 'classSprite');
      const spriteFile = sprite?.match(/(?:^|[\\/])([^\\/:\p{Cc}]+)$/u)?.[1];
      const namedOrLikeSprite = (field: string, kind: string): Picture | undefined =>
        nameIn(entry, field)
          ? find(entry, field, kind, nameIn(entry, field))
          : find(entry, 'classSprite', kind, spriteFile, true);
      return {
        sprite: find(entry, 'classSprite', 'class_sprites', sprite),
        crest: namedOrLikeSprite('partyRoleCrest', 'crests'),
        equipment: namedOrLikeSprite('signatureEquipment', 'equipments'),
      };
    }),
  };
}
