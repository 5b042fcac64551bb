import type { IncomingMessage } from 'node:http';
import { refusal } from '../faults.ts';
import { deepestValue, isTooDeep } from '../graphql/nesting.ts';
import { warnOnce } from '../warnOnce.ts';

const utf8 = new TextDecoder('utf-8', { fatal: true });
const usage = 'POST one operation as application/json: {"query": "…", "variables": {…}}.';

function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    // What follows the limit is dropped, not cut off: a client that is still sending reads no reply.
    request.on('data', (chunk: Buffer) => {
      const wasWithin = size <= limit;
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
      else if (wasWithin) {
        warnOnce(
          'size',
          `A request had over ${limit} bytes. If answers can be that long, raise --max-body.`,
        );
        reject(refusal('TOO_LARGE', `A request may have at most ${limit} bytes.`));
      }
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(refusal('BAD_INPUT', 'The request was cut short.')));
  });
}

/** Reads the body of a GraphQL request, holding no more than `limit` bytes of it. */
export async function readOperation(request: IncomingMessage, limit: number): Promise<object> {
  const isJson = /^application\/json\s*(;|$)/.test(request.headers['content-type'] ?? '');
  if (request.method !== 'POST' || !isJson) throw refusal('BAD_INPUT', usage);
  const bytes = await readBody(request, limit);
  let operation: Record<string, unknown> | null;
  try {
    operation = JSON.parse(utf8.decode(bytes)) as typeof operation;
  } catch {
    throw refusal('BAD_INPUT', 'The body is not JSON in UTF-8.');
  }
  if (typeof operation?.query !== 'string') throw refusal('BAD_INPUT', usage);
  const { query, variables, operationName } = operation;
  const isMap = typeof (variables ?? {}) === 'object' && !Array.isArray(variables);
  if (!isMap || typeof (operationName ?? '') !== 'string') throw refusal('BAD_INPUT', usage);
  if (Object.values(variables ?? {}).some((value) => isTooDeep(value))) {
    throw refusal('QUERY_TOO_COMPLEX', `A variable is nested deeper than ${deepestValue} levels.`);
  }
  return { query, variables, operationName };
}
