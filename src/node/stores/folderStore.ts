import { randomUUID } from 'node:crypto';
import { link, mkdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { lock } from 'proper-lockfile';
import writeFileAtomic from 'write-file-atomic';
import type { Content } from '../../format/files.ts';
import { StoreFault, type WritableStore } from '../../publish/store/Store.ts';

/** A name that is a plain file's, or too long for the disk, is no more a quiz than a missing one. */
const absent = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'];

function ignoring(...codes: string[]): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (!codes.includes(error.code ?? '')) throw error;
  };
}

/** A store in a folder, which is made on the first write. */
export function folderStore(root: string): WritableStore {
  const read = (path: string): Promise<string | undefined> =>
    readFile(join(root, path), 'utf8').catch(ignoring(...absent));

  async function write(path: string, content: Content): Promise<void> {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFileAtomic(join(root, path), Buffer.from(content));
  }

  return {
    read,
    readBytes: (path) => readFile(join(root, path)).catch(ignoring(...absent)),
    write,
    async create(path, content) {
      const draft = `${path}.${randomUUID()}`;
      await write(draft, content);
      try {
        // Unlike a rename, a link fails if the name is taken.
        await link(join(root, draft), join(root, path)).catch(ignoring('EEXIST'));
      } finally {
        await rm(join(root, draft));
      }
    },
    async update(path, change) {
      // The retries outlast the ten seconds after which a dead publisher's lock lapses.
      const retries = { retries: 40, minTimeout: 20, maxTimeout: 500 };
      const release = await lock(join(root, path), { realpath: false, retries }).catch(
        (cause: NodeJS.ErrnoException) => {
          if (cause.code !== 'ELOCKED') throw cause;
          throw new StoreFault(`${root}: others keep writing ${path}. Try again.`, { cause });
        },
      );
      try {
        const content = change(await read(path));
        if (content !== undefined) await write(path, content);
      } finally {
        await release();
      }
    },
  };
}
