/** This code is served from one folder below the maker's page, whether it is built or not. */
const parent = '../';

/** The full address of a path in the maker's folder. It is the same in the page and in a worker. */
export function makerAddress(path: string): string {
  return new URL(parent + path, import.meta.url).href;
}

/** Fetches JSON from the maker's folder. It rejects with a message for an author. */
export async function fetchBundled<T>(path: string): Promise<T> {
  try {
    // These files keep their names from one release to the next.
    const response = await fetch(makerAddress(path), { cache: 'no-cache' });
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    return (await response.json()) as T;
  } catch (cause) {
    throw new Error('Part of the maker did not load. Check your connection, and try again.', {
      cause,
    });
  }
}
