/**
 * The layout of a store of published quizzes. Paths are relative to its root.
 *
 *     <name>/latest                    a `LatestPointer`, moved last
 *     <name>/<version>/claim.json      reserves the number for one content; only publishers read it
 *     <name>/<version>/quiz.json       the compiled `Quiz`, in its own language
 *     <name>/<version>/quiz.<tag>.json one for each translation
 *     <name>/<version>/art/…           pictures, which the quiz names by relative path
 *     <name>/<version>/index.json      a `VersionIndex`; the version exists once this does
 */

/** What `<name>/latest` holds. */
export interface LatestPointer {
  format: 1;
  version: string;
  /** The highest version that it has named, so that publishing again does not undo a rollback. */
  highest?: string;
}

/** What `<name>/<version>/index.json` holds. */
export interface VersionIndex {
  format: 1;
  name: string;
  version: string;
  /** SHA-256 over the version's quiz files and pictures, in hexadecimal. */
  digest: string;
  /** The same over the author's own files, which no upgrade changes. The first release wrote none. */
  source?: string;
  /** The quiz's own language first. `file` is for `versionPath`. */
  languages: { locale: string; language: string; file: string }[];
}

/** The file of a version that holds the quiz in its own language. */
export const baseFile = 'quiz.json';

/** Whether a text can be a quiz's folder in a store. */
export function isStoreName(name: string): boolean {
  return /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]{0,199}$/u.test(name);
}

/** Whether a text can be a version's folder, on any file system and in a URL as it stands. */
export function isStoreVersion(version: string): boolean {
  return /^(?!latest$)[a-z0-9]([\w.-]{0,62}[a-z0-9])?$/i.test(version);
}

function checked(part: string, isSafe: boolean, kind: string): string {
  if (!isSafe) throw new RangeError(`${JSON.stringify(part)} cannot be a ${kind} in a store`);
  return part;
}

/** Where a quiz's pointer is. Like the other paths, it throws on a part that could leave its place. */
export function latestPath(name: string): string {
  return `${checked(name, isStoreName(name), 'name')}/latest`;
}

/** Where one file of a version is; without `file`, the quiz in its own language. */
export function versionPath(name: string, version: string, file: string = baseFile): string {
  return [
    checked(name, isStoreName(name), 'name'),
    checked(version, isStoreVersion(version), 'version'),
    checked(file, /^(\w[\w-]*\/)*\w[\w.-]*$/.test(file), 'file'),
  ].join('/');
}

/** Where a version's index is. */
export function indexPath(name: string, version: string): string {
  return versionPath(name, version, 'index.json');
}

/** The file of a version that holds a translation. */
export function translationFile(locale: string): string {
  return `quiz.${locale}.json`;
}
