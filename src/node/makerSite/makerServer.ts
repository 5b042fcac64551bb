import type { Files } from '../../format/files.ts';
import { sendFile } from '../http/sendFile.ts';
import { serveLocally, type LocalServer } from '../http/serveLocally.ts';

/** Where `maker` listens unless told otherwise. A browser keeps drafts apart for each port. */
export const usualPort = 5181;

/** Serves the maker's files on loopback. */
export function makerServer(files: Files, port?: number): Promise<LocalServer> {
  return serveLocally(
    (request, response) => {
      if (!sendFile(files, request, response)) response.writeHead(404).end('Not found');
    },
    { port, usualPort },
  );
}
