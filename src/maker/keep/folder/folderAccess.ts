import type { Disk } from './syncFolder.ts';

/** A folder, with the parts of the File System Access API that TypeScript does not yet describe. */
export interface Folder extends FileSystemDirectoryHandle {
  queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
  requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
}

type Picker = { showDirectoryPicker(options: { mode: 'readwrite' }): Promise<Folder> };

/** Whether this browser lets a page save to a folder. */
export const canUseFolders: boolean = 'showDirectoryPicker' in globalThis;

/** Lets the author pick a folder to read and write. Gives nothing if they cancel. */
export async function pickFolder(): Promise<Folder | undefined> {
  try {
    return await (globalThis as unknown as Picker).showDirectoryPicker({ mode: 'readwrite' });
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
    throw error;
  }
}

/** The folder that some names lead to. */
export async function folderAt(top: Folder, names: string[], create = false): Promise<Folder> {
  let folder = top;
  for (const name of names) folder = (await folder.getDirectoryHandle(name, { create })) as Folder;
  return folder;
}

/** Where a quiz goes in a picked folder: there if it is empty or a quiz, or else in a new one inside. */
export async function folderForQuiz(picked: Folder, name: string): Promise<Folder> {
  const names: string[] = [];
  for await (const each of picked.keys()) if (!each.startsWith('.')) names.push(each.toLowerCase());
  return names.length === 0 || names.includes('questions.json')
    ? picked
    : folderAt(picked, [name], true);
}

/** Reads and writes a folder's files by their paths. */
export function diskOf(top: Folder): Disk {
  async function locate(path: string, create = false): Promise<[Folder, string]> {
    const names = path.split('/');
    return [await folderAt(top, names.slice(0, -1), create), names.at(-1) ?? ''];
  }
  return {
    async read(path) {
      try {
        const [folder, name] = await locate(path);
        const file = await (await folder.getFileHandle(name)).getFile();
        return new Uint8Array(await file.arrayBuffer());
      } catch (error) {
        if (error instanceof DOMException && error.name === 'NotFoundError') return undefined;
        throw error;
      }
    },
    async write(path, bytes) {
      const [folder, name] = await locate(path, true);
      // The browser writes beside the file, and replaces it only on closing.
      const writer = await (await folder.getFileHandle(name, { create: true })).createWritable();
      await writer.write(bytes as Uint8Array<ArrayBuffer>);
      await writer.close();
    },
    async remove(path) {
      const [folder, name] = await locate(path);
      await folder.removeEntry(name);
    },
  };
}
