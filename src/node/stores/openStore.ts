import { existsSync, statSync } from 'node:fs';
import { folderStore } from './folderStore.ts';
import { httpStore } from '../../publish/store/httpStore.ts';
import {
  StoreFault,
  type Store,
  type Warn,
  type WritableStore,
} from '../../publish/store/Store.ts';

const hasScheme = (location: string): boolean => /^[a-z][a-z0-9+.-]+:\/\//i.test(location);

/** Opens a folder or an `s3://` address. The AWS SDK is loaded only for the second. */
export async function openWritableStore(
  location: string,
  endpoint?: string,
  warn?: Warn,
): Promise<WritableStore> {
  if (location.startsWith('s3://')) {
    return (await import('./s3Store.ts')).s3Store(location, endpoint, warn);
  }
  if (hasScheme(location) || location === '') {
    throw new StoreFault(
      `"${location}" cannot be written to. Name a folder or s3://bucket/prefix.`,
    );
  }
  return folderStore(location);
}

/** Opens a folder, an `s3://` address or a web address, to read from it. */
export async function openStore(location: string, endpoint?: string): Promise<Store> {
  if (/^https?:\/\//i.test(location)) return httpStore(location);
  if (location.startsWith('s3://') || (existsSync(location) && statSync(location).isDirectory())) {
    return openWritableStore(location, endpoint);
  }
  throw new StoreFault(
    `There is no store at ${location}. Name a folder that \`oathglass publish\` wrote, s3://bucket/prefix or a web address.`,
  );
}
