import type { Content } from '../../../format/files.ts';
import type { Draft } from '../../draft/Draft.ts';

/** What is kept about a quiz beside its files. */
export interface Details {
  /** The last copy made outside the browser, as a zip or in a folder. */
  copy?: { revision: string; at: number };
  /** Where its website is published. */
  url?: string;
}

/** A draft's entry in the browser's database. Its files are stored one by one beside it. */
export interface DraftRecord extends Details {
  format: 1;
  name: string;
  title: string;
  /** Its kind of matching. */
  kind: string;
  /** A random name for this state of the files. Every edit gives a new one. */
  revision: string;
  changedAt: number;
  /** Each file's path, and the revision in which it was last written. */
  files: [path: string, revision: string][];
}

/** A draft as the database holds it. */
export interface StoredDraft {
  record: DraftRecord;
  draft: Draft;
}

/** Why something stored does not open. The message is for an author. */
export class UnreadableDraft extends Error {
  override readonly name = 'UnreadableDraft';
}

/** Whether a value has fields to read. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Whether a value can be a file's content. */
export const isContent = (value: unknown): value is Content =>
  typeof value === 'string' || value instanceof Uint8Array;

/** Whether a value names a file inside a quiz. */
export const isPath = (value: unknown): value is string =>
  typeof value === 'string' && value.split('/').every((part) => !['', '.', '..'].includes(part));

/** Whether a value is a time that a `Date` can hold. */
const isTime = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= 8.64e15;

const isEntry = (value: unknown): boolean =>
  Array.isArray(value) && isPath(value[0]) && typeof value[1] === 'string';

/** Checks a stored record. Throws an `UnreadableDraft`, and nothing else. */
export function readRecord(value: unknown): DraftRecord {
  if (isObject(value) && typeof value.format === 'number' && value.format > 1) {
    throw new UnreadableDraft(
      'It was saved by a newer version of the maker. Reload the page to get that version.',
    );
  }
  const isSound =
    isObject(value) &&
    value.format === 1 &&
    [value.name, value.title, value.kind, value.revision].every((v) => typeof v === 'string') &&
    isTime(value.changedAt) &&
    Array.isArray(value.files) &&
    Array.from(value.files).every(isEntry);
  if (!isSound) throw new UnreadableDraft('What this browser holds of it is damaged.');

  // A damaged detail is no reason to withhold the quiz.
  const { copy, url } = value;
  const hasCopy = isObject(copy) && typeof copy.revision === 'string' && isTime(copy.at);
  return {
    ...value,
    copy: hasCopy ? copy : undefined,
    url: typeof url === 'string' ? url : undefined,
  } as DraftRecord;
}

/** Joins a stored record and its stored files. Throws an `UnreadableDraft`, and nothing else. */
export function readStoredDraft(value: unknown, stored: Map<unknown, unknown>): StoredDraft {
  const record = readRecord(value);
  const files = record.files.map(([path]): [string, Content] => {
    const content = stored.get(path);
    if (isContent(content)) return [path, content];
    throw new UnreadableDraft(`Its file “${path}” is missing or damaged in this browser.`);
  });
  return { record, draft: { name: record.name, files: new Map(files) } };
}
