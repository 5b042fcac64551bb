import { fetchPublished, NotInStoreError } from './fetchPublished.ts';

/** A version that a saved attempt is held to, and how it failed to load. */
interface Failure {
  store: string;
  name: string;
  version: string;
  locale?: string;
  error: unknown;
}

/**
 * Starting over erases the answers and loads the latest version. That helps only if the attempt's
 * own version has left the store and another loads, so this tries the latest to find out.
 */
export async function wouldStartingOverHelp(failure: Failure): Promise<boolean> {
  const { store, name, version, locale, error } = failure;
  if (!(error instanceof NotInStoreError)) return false;
  const latest = await fetchPublished(store, name, undefined, locale).catch(() => undefined);
  return latest !== undefined && latest.version !== version;
}
