import { chooseLocale } from '../../engine/chooseLocale.ts';
import type { Quiz } from '../../engine/quiz.ts';
import {
  indexPath,
  latestPath,
  versionPath,
  type LatestPointer,
  type VersionIndex,
} from '../../engine/store.ts';
import { fetchQuiz } from '../fetchQuiz.ts';

async function fetchJson<T extends { format: 1 }>(
  address: string,
  cache: RequestCache,
): Promise<T> {
  const response = await fetch(address, { cache });
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  const value = (await response.json().catch(() => null)) as T | null;
  if (value?.format !== 1) throw new Error(`${address} is not a file of a quiz store`);
  return value;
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
    pinned ?? (await fetchJson<LatestPointer>(at(latestPath(name)), 'no-cache')).version;
  const { languages = [] } = locale
    ? await fetchJson<VersionIndex>(at(indexPath(name, version)), 'default')
    : {};
  const chosen = chooseLocale(
    languages.map((each) => each.locale),
    [locale],
  );
  const file = languages.find((each) => each.locale === chosen)?.file;
  return { ...(await fetchQuiz(at(versionPath(name, version, file)))), name, version };
}
