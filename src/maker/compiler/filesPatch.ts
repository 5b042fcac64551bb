import type { Files } from '../../format/files.ts';

/** Some files, told to a thread that holds an earlier state of them. */
export interface FilesPatch {
  /** Every path, in order. */
  paths: string[];
  /** Only the files that the other thread lacks. */
  changed: Files;
}

/** What turns one state into another. Bytes count as unchanged only if they are the same object. */
export function patchBetween(before: Files, after: Files): FilesPatch {
  return {
    paths: [...after.keys()],
    changed: new Map([...after].filter(([path, content]) => before.get(path) !== content)),
  };
}

/** The later state. A file that did not change is the very same string or bytes as before. */
export function applyPatch(before: Files, { paths, changed }: FilesPatch): Files {
  return new Map(paths.map((path) => [path, changed.get(path) ?? before.get(path) ?? '']));
}
