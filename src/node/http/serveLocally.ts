import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Refusal } from '../Refusal.ts';

/** A server that only this machine can reach. */
export interface LocalServer {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

interface Ports {
  /** The one that was asked for, if any. */
  port?: number;
  /** Otherwise this one, or any other if it is in use. */
  usualPort: number;
}

/** Any other name is a web page that has pointed its own domain at this machine. */
const ownHost = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

async function listen(server: Server, { port, usualPort }: Ports): Promise<number> {
  try {
    await once(server.listen(port ?? usualPort, '127.0.0.1'), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port === undefined) return listen(server, { port: 0, usualPort });
    throw new Refusal(`Port ${port} is in use. Choose another --port, or 0 for any free one.`);
  }
  return (server.address() as AddressInfo).port;
}

/** Listens on loopback, and answers only to its own name. */
export async function serveLocally(answer: RequestListener, ports: Ports): Promise<LocalServer> {
  const server = createServer((request, response) => {
    if (ownHost.test(request.headers.host ?? '')) answer(request, response);
    else response.writeHead(403).end('Open this page as localhost or 127.0.0.1.');
  });
  return {
    url: `http://127.0.0.1:${await listen(server, ports)}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
