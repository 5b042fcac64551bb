import { chooseLocale } from '../../words/chooseLocale.ts';
import type { Quiz } from '../../format/quiz.ts';
import {
  indexPath,
  latestPath,
  versionPath,
  type LatestPointer,
  type VersionIndex,
} from '../../format/store.ts';
import { resolveImageUrls } from './resolveImageUrls.ts';

/** The store answered as it may for a file that it lacks: 404, 410, 403, or some other file. */
export class NotInStoreError extends Error {}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

async function fetchJson<T extends { format: 1 }>(
  address: string,
  cache: RequestCache,
): Promise<{ value: T; url: string }> {
  const response = await fetch(address, { cache });
  if (!response.ok) {
    // A 403 says nothing about the quiz: a store whose rights have lapsed gives it for every file.
    const isAbsent = response.status === 404 || response.status === 410;
    const meaning = isAbsent ? 'has no such quiz or version' : 'is unavailable';
    // A bucket that may not be listed also gives a 403 for a file that it lacks.
    const Failure = isAbsent || response.status === 403 ? NotInStoreError : Error;
    throw new Failure(`The store ${meaning}: ${address} answered ${response.status}`);
  }
  const value = parseJson(await response.text()) as T | null;
  if (value?.format !== 1)
    throw new NotInStoreError(`${address} is not a file of a quiz store that this player can read`);
  return { value, url: response.url || address };
}

/** Fetches one version of a quiz from a store, or else its latest. */
export async function fetchPublished(
  store: string,
  name: string,
  pinned?: string,
  locale?: string,
): Promise<Quiz> {
  const at = (path: string): string => `${store.replace(/\/+$/, '')}/${path}`;
  // The pointer is the one file that changes, so no cached copy of it is trusted.
  const version =
    pinned ?? (await fetchJson<LatestPointer>(at(latestPath(name)), 'no-cache')).value.version;
  const { languages = [] } = locale
    ? (await fetchJson<VersionIndex>(at(indexPath(name, version)), 'default')).value
    : {};
  const chosen = chooseLocale(
    languages.map((each) => each.locale),
    [locale],
  );
  const file = languages.find((each) => each.locale === chosen)?.file;
  const { value, url } = await fetchJson<Quiz>(at(versionPath(name, version, file)), 'default');
  return { ...resolveImageUrls(value, url), name, version };
}
