import type { Socket } from 'node:net';
import { SetupFault } from '../faults.ts';
import { connectToHolder } from './lockFolder.ts';

interface Reply {
  value?: unknown;
  fault?: string;
}

/** A call is one line of JSON each way. Gives nothing if the other side hangs up first. */
function readLine(socket: Socket): Promise<string | undefined> {
  return new Promise((resolve) => {
    let text = '';
    socket.setEncoding('utf8');
    socket.on('data', (chunk: string) => {
      text += chunk;
      if (text.endsWith('\n')) resolve(text);
    });
    socket.on('error', () => resolve(undefined)).on('close', () => resolve(undefined));
  });
}

/** Answers the call on a connection to a folder's lock. */
export async function answerCall(
  socket: Socket,
  answer: (request: unknown) => Promise<unknown>,
): Promise<void> {
  const line = await readLine(socket.unref());
  if (line === undefined) return;
  const reply: Reply = {};
  try {
    reply.value = await answer(JSON.parse(line));
  } catch (error) {
    reply.fault = (error as Error).message;
  }
  socket.end(`${JSON.stringify(reply)}\n`);
}

/** Has the process that holds a folder answer a request. Gives nothing if no process holds it. */
export async function callHolder<T>(folder: string, request: unknown): Promise<T | undefined> {
  const socket = await connectToHolder(folder);
  if (!socket) return undefined;
  socket.write(`${JSON.stringify(request)}\n`);
  const line = await readLine(socket);
  socket.destroy();
  if (line === undefined) {
    throw new SetupFault(
      `The process that is using ${folder} did not answer. Try again in a moment. If it is a service of an earlier release, stop it first.`,
    );
  }
  const { value, fault } = JSON.parse(line) as Reply;
  if (fault !== undefined) throw new SetupFault(fault);
  return value as T;
}
