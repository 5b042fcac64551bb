import type { Content, Files } from '../../format/files.ts';
import { bytesOf } from '../bytes.ts';
import { checkReadable, ReadFault, type QuizFiles } from './QuizFiles.ts';

const stamps = new WeakMap<Uint8Array, string>();
let stampCount = 0;

/** Text is its own stamp. Bytes are never changed in place, so the same object is the same content. */
function stampOf(content?: Content): string | undefined {
  if (typeof content !== 'object') return content && `text ${content}`;
  if (!stamps.has(content)) stamps.set(content, `bytes ${++stampCount}`);
  return stamps.get(content);
}

/** A quiz whose files are in memory. Diagnostics name each as `<name>/<path>`. */
export function memoryFiles(name: string, files: Files): QuizFiles {
  const folders = new Map<string, Set<string>>();
  for (const path of [...files.keys()].sort()) {
    let folder = '';
    for (const part of path.split('/')) {
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(part));
      folder = folder ? `${folder}/${part}` : part;
    }
  }
  const isFolder = (path: string): boolean => folders.has(path.replace(/\/$/, ''));
  const has = (path: string): boolean => files.has(path) || isFolder(path);

  return {
    name,
    list: (folder) =>
      [...(folders.get(folder) ?? [])].map((each) => ({
        name: each,
        isFolder: isFolder(folder ? `${folder}/${each}` : each),
      })),
    file: (path) => ({
      path: `${name}/${path}`,
      read(mostBytes) {
        if (!has(path)) throw new ReadFault('missing', 'it is missing');
        const bytes = bytesOf(files.get(path) ?? '');
        checkReadable(files.has(path), bytes.length, mostBytes);
        return bytes;
      },
      stamp: () => stampOf(files.get(path)),
    }),
    resolve: (path) => (has(path) ? path : undefined),
    leadsOut: () => false,
  };
}
