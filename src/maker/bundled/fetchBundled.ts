/** This code is served from one folder below the maker's page, whether it is built or not. */
const parent = '../';

/** The full address of a path in the maker's folder. It is the same in the page and in a worker. */
export function makerAddress(path: string): string {
  return new URL(parent + path, import.meta.url).href;
}

async function fetchAs<T>(path: string, read: (response: Response) => Promise<T>): Promise<T> {
  try {
    // These files keep their names from one release to the next.
    const response = await fetch(makerAddress(path), { cache: 'no-cache' });
    if (!response.ok) throw new Error(`${path} answered ${response.status}`);
    return await read(response);
  } catch (cause) {
    throw new Error('Part of the maker did not load. Check your connection, and try again.', {
      cause,
    });
  }
}

/** Fetches JSON from the maker's folder. It rejects with a message for an author. */
export function fetchBundled<T>(path: string): Promise<T> {
  return fetchAs<T>(path, (response) => response.json());
}

/** Fetches any file from the maker's folder. It rejects with a message for an author. */
export async function fetchBundledBytes(path: string): Promise<Uint8Array> {
  return new Uint8Array(await fetchAs(path, (response) => response.arrayBuffer()));
}
