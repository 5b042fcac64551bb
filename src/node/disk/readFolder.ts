import { readFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import type { Files } from '../../format/files.ts';

/** Every file below a folder, by its path from there with `/` between the parts. */
export async function readFolder(folder: string): Promise<Files> {
  const files: Files = new Map();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    // Awaiting each of a thousand small files takes far longer than reading them.
    if (entry.isFile()) files.set(relative(folder, path).replaceAll(sep, '/'), readFileSync(path));
  }
  return files;
}
