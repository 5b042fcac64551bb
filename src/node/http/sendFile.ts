import type { IncomingMessage, ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { lookup } from 'mrmime';
import type { Files } from '../../format/files.ts';

const zipped = new WeakMap<Uint8Array, Buffer>();

/** Bytes are compressed once, for as long as something holds them. */
function gzip(content: string | Uint8Array): Buffer {
  if (typeof content === 'string') return gzipSync(content);
  const bytes = zipped.get(content) ?? gzipSync(content);
  zipped.set(content, bytes);
  return bytes;
}

/** Answers a request from files held in memory, and says whether it could. */
export function sendFile(
  files: Files,
  request: IncomingMessage,
  response: ServerResponse,
  pageCaching = 'no-cache',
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
  const type = lookup(path) ?? 'application/octet-stream';
  const isZipped =
    /text|json|svg/.test(type) && String(request.headers['accept-encoding']).includes('gzip');
  response.writeHead(200, {
    'content-type': type,
    'cache-control': path.endsWith('.html') ? pageCaching : 'max-age=600',
    ...(isZipped && { 'content-encoding': 'gzip' }),
  });
  response.end(isZipped ? gzip(content) : content);
  return true;
}
