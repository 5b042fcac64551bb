import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Files } from '../../format/files.ts';
import { sendFile } from './sendFile.ts';

/** A site served from memory on loopback. */
export interface StaticHost {
  /** Ends in a slash. */
  url: string;
  /** Serves other files from now on, as after a deploy. */
  deploy(files: Files): void;
  close(): Promise<void>;
}

/**
 * Serves files on a free port, under a base path such as `my/quiz/`, the way a static host would.
 * `pageCaching` is the `Cache-Control` of its HTML.
 */
export async function staticHost(
  files: Files,
  base = '',
  pageCaching?: string,
): Promise<StaticHost> {
  let served: Files;
  const deploy = (next: Files): void => {
    served = new Map([...next].map(([path, content]) => [base + path, content]));
  };
  deploy(files);
  const server = createServer((request, response) => {
    if (sendFile(served, request, response, pageCaching)) return;
    const page = served.get(`${base}404.html`);
    response.writeHead(404, { 'content-type': 'text/html' }).end(page ?? 'Not found');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${base}`,
    deploy,
    async close() {
      if (!server.listening) return;
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
