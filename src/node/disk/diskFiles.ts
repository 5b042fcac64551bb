import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import {
  checkReadable,
  ReadFault,
  type QuizFiles,
  type SourceFile,
} from '../../compile/files/QuizFiles.ts';

/** A file on disk. Its size and kind are checked before it is opened, as a pipe would never end. */
export function diskFile(path: string): SourceFile {
  return {
    path,
    read(mostBytes) {
      try {
        const stats = statSync(path);
        checkReadable(stats.isFile(), stats.size, mostBytes);
        return readFileSync(path);
      } catch (error) {
        if (error instanceof ReadFault) throw error;
        const { code, message } = error as NodeJS.ErrnoException;
        throw new ReadFault(code === 'ENOENT' ? 'missing' : 'refused', message, code);
      }
    },
    stamp() {
      try {
        const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
        return [path, ino, size, mtimeNs, ctimeNs].join(' ');
      } catch {
        return undefined;
      }
    },
  };
}

/** Whether a path leads out of a folder through a link. */
export function leadsOut(folder: string, path: string): boolean {
  const inside = join(realpathSync(folder), sep);
  return existsSync(path) && !join(realpathSync(path), sep).startsWith(inside);
}

/**
 * A quiz in a folder on disk. Only what the compiler asks for is listed or read, so the folder may
 * hold a whole project besides. Throws if it cannot be listed.
 */
export function diskFiles(folder: string): QuizFiles {
  const list: QuizFiles['list'] = (path) =>
    readdirSync(path ? join(folder, path) : folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      isFolder: entry.isDirectory(),
    }));
  const top = list('');
  const root = realpathSync(folder);

  return {
    name: basename(resolve(folder)),
    list(path) {
      try {
        return path ? list(path) : top;
      } catch {
        return [];
      }
    },
    file: (path) => diskFile(join(folder, path)),
    resolve: (path) =>
      existsSync(join(folder, path))
        ? relative(root, realpathSync(join(folder, path))).replaceAll(sep, '/')
        : undefined,
    leadsOut: (path) => leadsOut(root, join(folder, path)),
  };
}
