import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkQuiz } from '../../../src/compile/checkQuiz.ts';
import { memoryFiles } from '../../../src/compile/files/memoryFiles.ts';
import { readStoredDraft, UnreadableDraft } from '../../../src/maker/keep/storage/DraftRecord.ts';
import { applyNote, changesFrom, parseNote } from '../../../src/maker/keep/storage/UnsavedNote.ts';

const sample = JSON.parse(readFileSync(join(import.meta.dirname, '1.json'), 'utf8'));
const files = new Map([
  ...Object.entries(sample.texts),
  ...Object.entries(sample.bytes).map(([path, bytes]) => [path, Uint8Array.from(bytes)]),
]);
const runs = { seed: 15, numRuns: 300 };

it('still opens a draft of format 1, and the note of its unsaved edits', () => {
  const { record, draft } = readStoredDraft(sample.record, files);
  expect(record).toEqual(sample.record);
  expect(draft).toEqual({ name: 'owls', files });

  const edited = applyNote(parseNote(JSON.stringify(sample.note)), draft.files);
  expect(edited.files.has('notes/bytes.bin')).toBe(false);
  expect(edited.files.get('notes/more.bin')).toEqual(Uint8Array.of(0, 128, 255));
  const { source } = checkQuiz(memoryFiles(edited.name, edited.files));
  expect(source.settings.title).toBe('Which owl?');
});

it('tells a newer format from damage, and names a missing file', () => {
  expect(() => readStoredDraft({ ...sample.record, format: 2 }, files)).toThrow(/newer version/);
  expect(() => readStoredDraft({ ...sample.record, files: 7 }, files)).toThrow(/damaged/);
  expect(() => readStoredDraft(sample.record, new Map())).toThrow(/“quiz.json” is missing/);
});

const anything = fc.anything({
  maxDepth: 2,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSparseArray: true,
  withTypedArray: true,
});
const spoilt = (object) =>
  fc.oneof(
    anything,
    fc
      .tuple(fc.constantFrom(...Object.keys(object)), anything)
      .map(([key, value]) => ({ ...object, [key]: value })),
  );

it('gives a whole draft or a clear error for any stored value', () => {
  const stored = fc.oneof(fc.constant(Object.fromEntries(files)), spoilt(sample.texts));
  let opened = 0;
  const holds = (value, contents) => {
    let read;
    try {
      read = readStoredDraft(value, new Map(Object.entries(Object(contents))));
    } catch (error) {
      expect(error).toBeInstanceOf(UnreadableDraft);
      return;
    }
    opened++;
    const { record, draft } = read;
    expect([...draft.files.keys()]).toEqual(value.files.map(([path]) => path));
    for (const [path, content] of draft.files) expect(content).toEqual(files.get(path));
    for (const text of [draft.name, record.title, record.url ?? ''])
      expect(text).toBeTypeOf('string');
    for (const time of [record.changedAt, record.copy?.at ?? 0])
      expect(+new Date(time)).not.toBeNaN();
  };
  fc.assert(fc.property(spoilt(sample.record), stored, holds), runs);
  expect(opened).toBeGreaterThan(10);
});

it('gives a draft or nothing for any note', () => {
  const json = fc
    .tuple(fc.constantFrom(...Object.keys(sample.note)), fc.jsonValue({ maxDepth: 2 }))
    .map(([key, value]) => JSON.stringify({ ...sample.note, [key]: value }));
  const holds = (text) => {
    const note = parseNote(text);
    if (note) expect(applyNote(note, files).name).toBeTypeOf('string');
  };
  fc.assert(fc.property(fc.oneof(fc.string(), json), holds), runs);
});

it('recovers the same files from a note, whether or not the write under way was committed', () => {
  const content = fc.constantFrom('', 'a', '\ud800', Uint8Array.of(0, 159, 255));
  const folder = fc
    .array(fc.tuple(fc.constantFrom('a', 'b', 'c/d'), content))
    .map((e) => new Map(e));
  const holds = (stored, underWay, typed) => {
    const changes = changesFrom([stored, underWay], typed);
    const note = parseNote(JSON.stringify({ ...sample.note, changes }));
    for (const base of [stored, underWay]) expect(applyNote(note, base).files).toEqual(typed);
  };
  fc.assert(fc.property(folder, folder, folder, holds), runs);
});
