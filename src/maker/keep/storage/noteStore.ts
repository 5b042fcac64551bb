import { parseNote, type UnsavedNote } from './UnsavedNote.ts';

const prefix = 'oathglass-maker:unsaved:';

/** Where a note stands. Each writer has its own, so that two tabs never write over each other's. */
export function noteKey(id: string, writer: string): string {
  return `${prefix}${id}:${writer}`;
}

/** Stores a note, and says whether its changes are now safe from a reload. */
export function storeNote(key: string, note: UnsavedNote): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(note));
    return note.changes !== undefined;
  } catch {
    // Without its changes, a note may still fit and tell of their loss.
    if (note.changes) storeNote(key, { ...note, changes: undefined });
    return false;
  }
}

/** Removes a note, if the browser has any. */
export function removeNote(key: string): void {
  try {
    localStorage.removeItem(key);
  } catch {
    // A browser that refuses this has stored no note.
  }
}

/** The notes that any tab has left. One that cannot be read stays where it is. */
export function allNotes(): { key: string; id: string; note: UnsavedNote }[] {
  try {
    return Object.keys(localStorage).flatMap((key) => {
      const note = key.startsWith(prefix) && parseNote(localStorage.getItem(key) ?? '');
      return note ? [{ key, id: key.slice(prefix.length, key.lastIndexOf(':')), note }] : [];
    });
  } catch {
    return [];
  }
}
