import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { Files } from '../../format/files.ts';
import { sendFile } from '../http/sendFile.ts';
import { devEdition } from './devEdition.ts';
import { followSite, type Compile } from './followSite.ts';
import { listen } from './listen.ts';
import { eventsPath } from './reloadClient.ts';

interface DevOptions {
  shell: Files;
  /** Quiz folders, or the path of a `site.json`. */
  source: string[] | string;
  port?: number;
  /** Hears of each compile, once it is being served. */
  onCompile?(compile: Compile): void;
}

/** A running `dev`. */
export interface DevServer {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Any other name is a web page that has pointed its own domain at this machine. */
const ownHost = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

/** Serves a site from memory, and tells its open pages when an edit has changed it. */
export async function devServer(options: DevOptions): Promise<DevServer> {
  const { shell, source, port, onCompile } = options;
  const pages = new Set<ServerResponse>();
  let edition = devEdition(shell, { diagnostics: [] });
  const announce = (page: ServerResponse): boolean =>
    page.write(`retry: 500\ndata: ${edition.id}\n\n`);

  const stop = await followSite(source, (compile) => {
    edition = devEdition(shell, compile);
    pages.forEach(announce);
    onCompile?.(compile);
  });

  const server = createServer((request, response) => {
    if (!ownHost.test(request.headers.host ?? '')) {
      response.writeHead(403).end('Open this page as localhost or 127.0.0.1.');
    } else if (request.url === eventsPath) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      pages.add(response.on('close', () => pages.delete(response)));
      announce(response);
    } else if (!sendFile(edition.files, request, response)) {
      response.writeHead(404).end('Not found');
    }
  });

  try {
    return {
      url: `http://127.0.0.1:${await listen(server, port)}/`,
      async close() {
        server.close().closeAllConnections();
        await Promise.all([once(server, 'close'), stop()]);
      },
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
