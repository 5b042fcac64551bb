import type { Files } from '../../../format/files.ts';
import { database } from './database.ts';
import {
  isContent,
  isObject,
  isPath,
  readStoredDraft,
  type DraftRecord,
  type StoredDraft,
} from './DraftRecord.ts';

const filesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

/** Every stored record, unchecked. */
export async function allRecords(): Promise<[id: string, value: unknown][]> {
  const { store } = (await database()).transaction('drafts');
  const [ids, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return ids.map((id, index) => [String(id), values[index]]);
}

/** A record and its files, unchecked. A file that `known` already has is not read again. */
async function readRaw(id: string, known?: StoredDraft): Promise<[unknown, Map<string, unknown>]> {
  const transaction = (await database()).transaction(['drafts', 'files']);
  const files = transaction.objectStore('files');
  const [value, keys] = await Promise.all([
    transaction.objectStore('drafts').get(id),
    files.getAllKeys(filesOf(id)),
  ]);
  const listed = isObject(value) && Array.isArray(value.files) ? value.files : [];
  const [before, now] = [new Map(known?.record.files), new Map(listed.filter(Array.isArray) as [])];
  const entries = keys.map(async ([, path]): Promise<[string, unknown]> => {
    const isKnown = before.has(path) && before.get(path) === now.get(path);
    return [path, isKnown ? known?.draft.files.get(path) : await files.get([id, path])];
  });
  return [value, new Map(await Promise.all(entries))];
}

/** A stored draft, or nothing if there is none. Throws an `UnreadableDraft` if it does not open. */
export async function loadDraft(id: string, known?: StoredDraft): Promise<StoredDraft | undefined> {
  const [value, files] = await readRaw(id, known);
  return value === undefined && files.size === 0 ? undefined : readStoredDraft(value, files);
}

/** All that is stored of a draft that does not open. What is not a file is given as JSON. */
export async function rescueFiles(id: string): Promise<Files> {
  const [value, stored] = await readRaw(id);
  const files: Files = new Map();
  const rest: unknown[] = [value];
  for (const [path, content] of stored) {
    if (isPath(path) && isContent(content)) files.set(path, content);
    else if (isPath(path) && content instanceof Blob) {
      files.set(path, new Uint8Array(await content.arrayBuffer()));
    } else rest.push({ path, content });
  }
  try {
    return files.set('stored-record.txt', JSON.stringify(rest, undefined, 2));
  } catch {
    // JSON cannot hold every value that a database can, and the files matter more.
    return files;
  }
}

/**
 * Stores a draft, wholly or not at all, and writes only the files that differ from `base`. Gives
 * nothing, and writes nothing, if something other than `base` has been stored meanwhile.
 */
export async function storeDraft(
  id: string,
  base: StoredDraft | undefined,
  draft: StoredDraft['draft'],
  fields: Omit<DraftRecord, 'format' | 'name' | 'files'>,
): Promise<StoredDraft | undefined> {
  const db = await database();
  const transaction = db.transaction(['drafts', 'files'], 'readwrite', { durability: 'strict' });
  const [drafts, files] = [transaction.objectStore('drafts'), transaction.objectStore('files')];

  const write = async (): Promise<StoredDraft | undefined> => {
    const found = await drafts.get(id);
    const foundRevision = isObject(found) && found.format === 1 ? found.revision : null;
    const isBase = base !== undefined && foundRevision === base.record.revision;
    // Another tab may have recovered this very revision from its note.
    if (found !== undefined && !isBase && foundRevision !== fields.revision) return undefined;

    const before = isBase ? base.draft.files : undefined;
    const revisions = new Map(base?.record.files);
    const record: DraftRecord = { format: 1, name: draft.name, ...fields, files: [] };
    const requests: Promise<unknown>[] = before ? [] : [files.delete(filesOf(id))];
    for (const path of before?.keys() ?? []) {
      if (!draft.files.has(path)) requests.push(files.delete([id, path]));
    }
    for (const [path, content] of draft.files) {
      const kept = before?.get(path) === content ? revisions.get(path) : undefined;
      record.files.push([path, kept ?? fields.revision]);
      if (kept === undefined) requests.push(files.put(content, [id, path]));
    }
    await Promise.all([...requests, drafts.put(record, id)]);
    return { record, draft };
  };

  const writing = write().catch((error: unknown) => {
    // A request that throws at once would leave the earlier ones to be committed.
    if (!transaction.error) transaction.abort();
    throw transaction.error ?? error;
  });
  const [written] = await Promise.all([writing, transaction.done]);
  return written;
}

/** Removes a draft and its files. A folder that it was saved to is left as it is. */
export async function removeDraft(id: string): Promise<void> {
  const transaction = (await database()).transaction(['drafts', 'files', 'folders'], 'readwrite');
  await Promise.all([
    transaction.objectStore('drafts').delete(id),
    transaction.objectStore('files').delete(filesOf(id)),
    transaction.objectStore('folders').delete(id),
    transaction.done,
  ]);
}
