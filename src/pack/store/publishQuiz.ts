import { createHash } from 'node:crypto';
import {
  baseFile,
  indexPath,
  isStoreName,
  isStoreVersion,
  latestPath,
  translationFile,
  versionPath,
  type LatestPointer,
  type VersionIndex,
} from '../../engine/store.ts';
import type { CompiledQuiz } from '../compileQuiz.ts';
import { quoted } from '../diagnostic.ts';
import type { Files } from '../pictures/ArtFiles.ts';
import { isHigher } from './isHigher.ts';
import { parsePointer, readDigest } from './readPublished.ts';
import { StoreFault, type WritableStore } from './Store.ts';

/** What came of publishing. */
export interface Published {
  name: string;
  version: string;
  digest: string;
  /** False if the store had this version already. */
  isNew: boolean;
  /** The version that `latest` names now. */
  latest: string;
}

const writesAtOnce = 8;

function versionOf({ quiz: { name, version } }: CompiledQuiz): string {
  if (!isStoreName(name)) {
    throw new StoreFault(`${quoted(name)} cannot name a published quiz. Rename its folder.`);
  }
  if (version === undefined) {
    throw new StoreFault(`${name} has no version. Add one to its quiz.json, as "version": "1".`);
  }
  if (!isStoreVersion(version)) {
    throw new StoreFault(
      `${quoted(version)} cannot be a version. Use up to 64 letters and digits, with . _ or - between them, and not "latest".`,
    );
  }
  return version;
}

function digestOf(files: Files): string {
  const hash = createHash('sha256');
  for (const [path, content] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(`${path}\0${Buffer.byteLength(content)}\0`).update(content);
  }
  return hash.digest('hex');
}

/** Returns whether the version had to be written. */
async function writeVersion(
  store: WritableStore,
  index: VersionIndex,
  files: Files,
): Promise<boolean> {
  const { name, version, digest } = index;
  const mend = 'Raise "version" in quiz.json.';
  const published = await readDigest(store, indexPath(name, version));
  if (published === digest) return false;
  if (published) {
    throw new StoreFault(
      `Version ${version} of ${name} is already published with other content, and a version never changes. ${mend}`,
    );
  }

  // Whoever holds the claim writes the same bytes, so a race or a second try cannot mix two contents.
  const claim = versionPath(name, version, 'claim.json');
  await store.create(claim, JSON.stringify({ format: 1, digest }));
  if ((await readDigest(store, claim)) !== digest) {
    throw new StoreFault(
      `Version ${version} of ${name} is taken by other content, whose publishing is under way or was interrupted. ${mend}`,
    );
  }

  const queue = files.entries();
  const writers = Array.from({ length: writesAtOnce }, async () => {
    for (const [file, content] of queue)
      await store.write(versionPath(name, version, file), content);
  });
  for (const writer of await Promise.allSettled(writers)) {
    if (writer.status === 'rejected') throw writer.reason;
  }
  await store.write(indexPath(name, version), JSON.stringify(index));
  return true;
}

async function movePointer(
  store: WritableStore,
  { name, version }: VersionIndex,
  isForced: boolean,
): Promise<string> {
  let latest = version;
  await store.update(latestPath(name), (content) => {
    const before = parsePointer(name, content);
    const record = before?.highest ?? before?.version;
    const highest = record === undefined || isHigher(version, record) ? version : record;
    latest = before && highest === record && !isForced ? before.version : version;
    const pointer: LatestPointer = { format: 1, version: latest, highest };
    return latest === before?.version ? undefined : JSON.stringify(pointer);
  });
  return latest;
}

/** Stores a version for good, then points `latest` at it if it is the highest, or if told to. */
export async function publishQuiz(
  compiled: CompiledQuiz,
  store: WritableStore,
  { asLatest = false }: { asLatest?: boolean } = {},
): Promise<Published> {
  const version = versionOf(compiled);
  const { name } = compiled.quiz;
  const files: Files = new Map(compiled.art);
  const languages = [compiled.quiz, ...compiled.translations].map((quiz, place) => {
    const file = place === 0 ? baseFile : translationFile(quiz.locale);
    files.set(file, JSON.stringify(quiz));
    return { locale: quiz.locale, language: quiz.language, file };
  });
  const index: VersionIndex = { format: 1, name, version, digest: digestOf(files), languages };

  const isNew = await writeVersion(store, index, files);
  const latest = await movePointer(store, index, asLatest);
  return { name, version, digest: index.digest, isNew, latest };
}
