import * as z from 'zod';
import type { Quiz } from '../../format/quiz.ts';
import {
  indexPath,
  isStoreName,
  isStoreVersion,
  latestPath,
  versionPath,
  type LatestPointer,
  type VersionIndex,
} from '../../format/store.ts';
import { StoreFault, type Store } from './Store.ts';

const format = z.literal(1);
const version = z.string().refine(isStoreVersion);
const pointerSchema = z.object({ format, version, highest: version.optional() });
const digestSchema = z.object({ format, digest: z.string() });
const indexSchema = digestSchema.extend({
  name: z.string(),
  version,
  source: z.string().optional(),
  languages: z.array(z.object({ locale: z.string(), language: z.string(), file: z.string() })),
});
const list = z.array(z.looseObject({ id: z.string() }));
const quizSchema = z.looseObject({ format, questions: list, dimensions: list, results: list });

function parse<T>(schema: z.ZodType<T>, path: string, content?: string): T | undefined {
  try {
    return content === undefined ? undefined : schema.parse(JSON.parse(content));
  } catch (cause) {
    const message = `${path} in the store is damaged, or was written by a newer Oathglass.`;
    throw new StoreFault(message, { cause });
  }
}

/** Reads the content of a quiz's `latest` file. */
export function parsePointer(name: string, content?: string): LatestPointer | undefined {
  return parse(pointerSchema, latestPath(name), content);
}

/** The digest that a version's index or claim holds. */
export async function readDigest(store: Store, path: string): Promise<string | undefined> {
  return parse(digestSchema, path, await store.read(path))?.digest;
}

/** A version's index, if its publishing has finished. */
export async function readIndex(
  store: Store,
  name: string,
  version: string,
): Promise<VersionIndex | undefined> {
  const path = indexPath(name, version);
  return parse(indexSchema, path, await store.read(path));
}

/** One of the quiz files of a version. */
export async function readEdition(store: Store, path: string): Promise<Quiz | undefined> {
  return parse(quizSchema, path, await store.read(path)) as Quiz | undefined;
}

/** The version that new responses to a quiz begin on. */
export async function readLatest(store: Store, name: string): Promise<string | undefined> {
  if (!isStoreName(name)) return undefined;
  return parsePointer(name, await store.read(latestPath(name)))?.version;
}

/** A version in its own language. One whose publishing has not finished is not there. */
export async function readPublished(
  store: Store,
  name: string,
  version: string,
): Promise<Quiz | undefined> {
  if (!isStoreName(name) || !isStoreVersion(version)) return undefined;
  if (!(await readDigest(store, indexPath(name, version)))) return undefined;
  const quiz = await readEdition(store, versionPath(name, version));
  // A file system that ignores case finds a version under other spellings too.
  return quiz?.name === name && quiz.version === version ? quiz : undefined;
}
