import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SetupFault } from '../faults.ts';
import type { Settings } from '../settings.ts';

/** A server that is listening. */
export interface Listening {
  url: string;
  /** Takes no more requests, and waits for the ones under way. */
  close(): Promise<void>;
}

/** How long requests that are under way get to finish. */
const grace = 10_000;

/** Serves HTTP at the host and port of the settings. */
export async function listen(
  listener: RequestListener,
  { host, port }: Settings,
): Promise<Listening> {
  // Longer than the minute for which balancers keep an idle connection, so that they close it first.
  const server = createServer({ keepAliveTimeout: 65_000, requestTimeout: 30_000 }, listener);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const message =
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. Choose another --port, or 0 for any free one.`
        : `Port ${port} of ${host} cannot be used (${code}). Give a --host of this machine, and a --port that this user may open.`;
    throw new SetupFault(message, { cause });
  }

  const bound = (server.address() as AddressInfo).port;
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${bound}`,
    async close() {
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const deadline = setTimeout(() => server.closeAllConnections(), grace);
      server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
      await once(server.close(), 'close');
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
