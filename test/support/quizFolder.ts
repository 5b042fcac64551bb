import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Files by path. Text and bytes are written as they are, `undefined` not at all, the rest as JSON. */
export type FolderFiles = Record<string, unknown>;

/** A quiz without a fault: two questions, a result for each of two dimensions, and a fallback. */
export const smallQuiz = {
  'quiz.json': { title: 'Small' },
  'dimensions.json': [
    { id: 'power', label: 'Power', left: 'Mild', right: 'Fierce' },
    { id: 'tactics', label: 'Tactics', left: 'Rash', right: 'Wily' },
  ],
  'questions.json': ['door', 'river'].map((id) => ({
    id,
    prompt: `A ${id} bars the way to the café.`,
    options: [
      { id: 'force', text: 'Force it', weights: { power: 2 } },
      { id: 'think', text: 'Think', weights: { tactics: 2 } },
    ],
  })),
  'results.json': [
    { id: 'brute', title: 'Brute', conditions: [{ type: 'min', dim: 'power', value: 4 }] },
    { id: 'sage', title: 'Sage', conditions: [{ type: 'min', dim: 'tactics', value: 4 }] },
    { id: 'drifter', title: 'Drifter', isFallback: true },
  ],
};

/** Writes files into a new folder, which is removed when the running test ends. */
export function temporaryFolder(files: FolderFiles = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'oathglass-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    if (content === undefined) continue;
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

/** Writes the small quiz with some files added, replaced or left out. */
export function quizFolder(files: FolderFiles = {}): string {
  return temporaryFolder({ ...smallQuiz, ...files });
}
