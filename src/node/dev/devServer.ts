import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Files } from '../../format/files.ts';
import { sendFile } from '../http/sendFile.ts';
import { serveLocally, type LocalServer } from '../http/serveLocally.ts';
import { makerRoute } from '../makerSite/makerRoute.ts';
import { devEdition } from './devEdition.ts';
import { followSite, type Compile } from './followSite.ts';
import { eventsPath } from './reloadClient.ts';

interface DevOptions {
  shell: Files;
  /** Quiz folders, or the path of a `site.json`. */
  source: string[] | string;
  port?: number;
  /** Hears of each compile, once it is being served. */
  onCompile?(compile: Compile): void;
}

/** Where `dev` listens unless told otherwise. */
export const usualPort = 5180;

/** Serves a site from memory, and tells its open pages when an edit has changed it. */
export async function devServer(options: DevOptions): Promise<LocalServer> {
  const { shell, source, port, onCompile } = options;
  const pages = new Set<ServerResponse>();
  let edition = devEdition(shell, { diagnostics: [] });
  let hasMaker = false;
  const sendMaker = makerRoute();
  const announce = (page: ServerResponse): boolean =>
    page.write(`retry: 500\ndata: ${edition.id}\n\n`);

  const stop = await followSite(source, (compile) => {
    edition = devEdition(shell, compile);
    // A maker that is open keeps working while a quiz has errors.
    if (compile.site) hasMaker = compile.site.manifest.hasMaker === true;
    pages.forEach(announce);
    onCompile?.(compile);
  });

  function answer(request: IncomingMessage, response: ServerResponse): void {
    if (hasMaker && sendMaker(request, response)) return;
    if (request.url === eventsPath) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      pages.add(response.on('close', () => pages.delete(response)));
      announce(response);
    } else if (!sendFile(edition.files, request, response)) {
      response.writeHead(404).end('Not found');
    }
  }

  try {
    const { url, close } = await serveLocally(answer, { port, usualPort });
    return {
      url,
      async close() {
        await Promise.all([close(), stop()]);
      },
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
