import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { quoted } from '../diagnostic.ts';
import type { Entry } from '../files/readList.ts';
import type { WrittenQuestion } from '../schemas/question.ts';
import type { WrittenResult } from '../schemas/result.ts';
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
}

const folded = (name: string): string => name.normalize().toLowerCase();

/** Every file below a folder, without following links to other folders. */
function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? filesIn(join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
      : entry.name,
  );
}

type Finder = (
  entry: Entry<unknown>,
  field: string,
  kind: string,
  written?: string,
  isImplied?: boolean,
) => Picture | undefined;

function finder(folder: string): Finder {
  const assets = join(folder, 'assets');
  const names = existsSync(assets) && statSync(assets).isDirectory() ? filesIn(assets) : [];
  const byFolded = new Map<string, string[]>();
  for (const name of names)
    byFolded.set(folded(name), [...(byFolded.get(folded(name)) ?? []), name]);
  const inside = realpathSync(folder) + sep;

  return ({ file, path }, field, kind, written, isImplied = false) => {
    if (!written) return undefined;
    const refuse = (message: string, suggestion: string): undefined =>
      void file.report(
        'error',
        [...path, field],
        `the picture ${quoted(written)} ${message}`,
        suggestion,
      );
    const leave = (): undefined =>
      refuse('is outside the quiz folder', `copy it into assets/${kind}/`);

    // JSON reads the backslash in "scenes\tavern.png" as the start of an escape.
    if (/\p{Cc}/u.test(written)) return refuse('has a lone backslash in its name', 'use `/`');
    const name = posix.normalize(written.replaceAll('\\', '/')).replace(/^assets\//i, '');
    if (/^(\/|\.\.(\/|$)|[a-z]+:)/i.test(name)) return leave();

    const tries = isImplied ? [`${kind}/${posix.basename(name)}`] : [`${kind}/${name}`, name];
    const matches = tries.map((each) => byFolded.get(folded(each))).find(Boolean) ?? [];
    const found = matches.length === 1 ? matches[0] : matches.find((each) => tries.includes(each));
    if (matches.length > 1 && !found) {
      return refuse(
        `could be ${matches.map(quoted).join(' or ')}`,
        'write its letter case exactly',
      );
    }
    if (found === undefined || !existsSync(join(assets, found))) {
      if (isImplied) return undefined;
      const wanted = name.includes('/') ? name : `${kind}/${name}`;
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
    const real = realpathSync(join(assets, found));
    return real.startsWith(inside) ? { path: real, refuse } : leave();
  };
}

/** Finds the files that a quiz names, however their letter case and slashes were typed. */
export function findPictures(
  folder: string,
  questions: Entry<WrittenQuestion>[],
  results: Entry<WrittenResult>[],
): Pictures {
  const find = finder(folder);
  return {
    scenes: questions.map((entry) => find(entry, 'image', 'scenes', entry.value.image)),
    results: results.map((entry) => {
      const { classSprite, partyRoleCrest, signatureEquipment } = entry.value;
      const namedLikeSprite = (kind: string): Picture | undefined =>
        find(
          entry,
          'classSprite',
          kind,
          classSprite
            ?.split(/[\\/]/)
            .at(-1)
            ?.replace(/\p{Cc}/gu, ''),
          true,
        );
      return {
        sprite: find(entry, 'classSprite', 'class_sprites', classSprite),
        crest: partyRoleCrest
          ? find(entry, 'partyRoleCrest', 'crests', partyRoleCrest)
          : namedLikeSprite('crests'),
        equipment: signatureEquipment
          ? find(entry, 'signatureEquipment', 'equipments', signatureEquipment)
          : namedLikeSprite('equipments'),
      };
    }),
  };
}
