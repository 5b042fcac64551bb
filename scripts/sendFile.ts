import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import type { Files } from '../src/pack/pictures/ArtFiles.ts';

/** Answers a request from files held in memory, and says whether it could. */
export function sendFile(
  files: Files,
  request: IncomingMessage,
  response: ServerResponse,
): boolean {
  let path: string;
  try {
    path = decodeURIComponent(request.url?.split('?')[0] ?? '')
      .replace(/\/$/, '/index.html')
      .slice(1);
  } catch {
    return false;
  }
  const content = files.get(path);
  if (content === undefined) return false;
  response.writeHead(200, {
    'content-type': lookup(path) ?? 'application/octet-stream',
    'cache-control': 'no-cache',
  });
  response.end(content);
  return true;
}
