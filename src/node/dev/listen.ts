import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Refusal } from '../Refusal.ts';

/** Where `dev` listens unless told otherwise. */
export const usualPort = 5180;

/** Listens on loopback and returns the port. Only when none is asked for may it take another. */
export async function listen(server: Server, port?: number): Promise<number> {
  try {
    await once(server.listen(port ?? usualPort, '127.0.0.1'), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port === undefined) return listen(server, 0);
    throw new Refusal(`Port ${port} is in use. Choose another --port, or 0 for any free one.`);
  }
  return (server.address() as AddressInfo).port;
}
