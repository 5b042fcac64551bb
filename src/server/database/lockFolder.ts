import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdir, realpath, rm, symlink } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SetupFault } from '../faults.ts';

/** The path of a socket may have about a hundred bytes. */
const longestFolder = 80;

async function isAlive(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? '');
  } finally {
    socket.destroy();
  }
}

/**
 * Keeps other processes out of a folder, and gives the function that lets them in again.
 *
 * The lock is a listening socket: it dies with its process, where a process id can be reused and a
 * timestamp has to be waited out. Each contender listens first and looks for the others second, so
 * two can never both find themselves alone.
 */
export async function lockFolder(path: string): Promise<() => Promise<void>> {
  const folder = await realpath(path);
  const own = `lock-${randomBytes(6).toString('hex')}`;
  const server = createServer((socket) => socket.destroy()).unref();
  const taken = new SetupFault(
    `Another \`oathglass serve\` is using ${path}. Stop it, choose another --data, or set DATABASE_URL to run several.`,
  );
  const release = async (): Promise<void> => {
    server.close();
    await rm(join(folder, own), { force: true });
  };

  if (process.platform === 'win32') {
    const pipe = `\\\\.\\pipe\\oathglass-${createHash('sha256').update(folder).digest('hex')}`;
    await once(server.listen(pipe), 'listening').catch(() => Promise.reject(taken));
    return release;
  }

  const near = Buffer.byteLength(folder) > longestFolder ? join(tmpdir(), own) : folder;
  if (near !== folder) await symlink(folder, near);
  try {
    await once(server.listen(join(near, own)), 'listening');
    for (const name of await readdir(folder)) {
      if (name === own || !/^lock-[0-9a-f]{12}$/.test(name)) continue;
      if (await isAlive(join(near, name))) throw taken;
      await rm(join(folder, name), { force: true });
    }
    return release;
  } catch (error) {
    await release();
    throw error;
  } finally {
    if (near !== folder) await rm(near);
  }
}
