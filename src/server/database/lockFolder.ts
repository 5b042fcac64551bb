import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmod, readdir, realpath, rm, symlink } from 'node:fs/promises';
import { connect, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SetupFault } from '../faults.ts';

/** The path of a socket may have about a hundred bytes. */
const longestFolder = 80;

const newName = (): string => `lock-${randomBytes(6).toString('hex')}`;

const locksIn = async (folder: string): Promise<string[]> =>
  (await readdir(folder)).filter((name) => /^lock-[0-9a-f]{12}$/.test(name));

const pipeOf = (folder: string): string =>
  `\\\\.\\pipe\\oathglass-${createHash('sha256').update(folder).digest('hex')}`;

/** Gives nothing if the socket's process has ended. */
async function reach(path: string): Promise<Socket | undefined> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return socket;
  } catch (error) {
    if (['ECONNREFUSED', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? ''))
      return undefined;
    throw error;
  }
}

const isAlive = (path: string): Promise<boolean> =>
  reach(path).then(
    (socket) => socket?.destroy() !== undefined,
    () => true,
  );

/** Does some work with a path to the folder that is short enough for a socket. */
async function withShortPath<T>(folder: string, work: (near: string) => Promise<T>): Promise<T> {
  if (Buffer.byteLength(folder) <= longestFolder) return work(folder);
  const link = join(tmpdir(), newName());
  await symlink(folder, link);
  return work(link).finally(() => rm(link));
}

/** Connects to the process that has locked a folder, if there is one. */
export async function connectToHolder(path: string): Promise<Socket | undefined> {
  const folder = await realpath(path);
  if (process.platform === 'win32') return reach(pipeOf(folder));
  return withShortPath(folder, async (near) => {
    for (const name of await locksIn(folder)) {
      const socket = await reach(join(near, name));
      if (socket) return socket;
    }
    return undefined;
  });
}

/**
 * Keeps other processes out of a folder, and gives the function that lets them in again.
 *
 * The lock is a listening socket: it dies with its process, where a process id can be reused and a
 * timestamp has to be waited out. Each contender listens first and looks for the others second, so
 * two can never both find themselves alone. Only the holder's user can connect, to `onConnection`.
 */
export async function lockFolder(
  path: string,
  onConnection: (socket: Socket) => void = (socket) => socket.destroy(),
): Promise<() => Promise<void>> {
  const folder = await realpath(path);
  const own = newName();
  const server = createServer(onConnection).unref();
  const taken = new SetupFault(
    `Another \`oathglass serve\` is using ${path}. Stop it, choose another --data, or set DATABASE_URL to run several.`,
  );
  const release = async (): Promise<void> => {
    server.close();
    await rm(join(folder, own), { force: true });
  };

  if (process.platform === 'win32') {
    await once(server.listen(pipeOf(folder)), 'listening').catch(() => Promise.reject(taken));
    return release;
  }

  try {
    await withShortPath(folder, async (near) => {
      await once(server.listen(join(near, own)), 'listening');
      await chmod(join(folder, own), 0o600);
      for (const name of await locksIn(folder)) {
        if (name === own) continue;
        if (await isAlive(join(near, name))) throw taken;
        await rm(join(folder, name), { force: true });
      }
    });
    return release;
  } catch (error) {
    await release();
    throw error;
  }
}
