import type { Content } from '../../../format/files.ts';

/** `blob:` addresses, each made once for its key. */
export class BlobAddresses {
  readonly #addresses = new Map<string, string>();

  /** The address of a key. The content is read only if the key has none yet. */
  add(key: string, content: Content, type: string): string {
    const address = this.get(key) ?? URL.createObjectURL(new Blob([content as BlobPart], { type }));
    this.#addresses.set(key, address);
    return address;
  }

  get(key: string): string | undefined {
    return this.#addresses.get(key);
  }

  /** Revokes the addresses of all other keys, and gives them. */
  keepOnly(keys: readonly string[]): string[] {
    const kept = new Set(keys);
    const unused = [...this.#addresses].filter(([key]) => !kept.has(key));
    for (const [key, address] of unused) {
      URL.revokeObjectURL(address);
      this.#addresses.delete(key);
    }
    return unused.map(([, address]) => address);
  }
}
