import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Outage } from '../faults.ts';
import { checkHealth } from './checkHealth.ts';
import { openPostgres } from './openPostgres.ts';

const authenticated = Buffer.from('R\0\0\0\x08\0\0\0\0');
const ready = Buffer.from('Z\0\0\0\x05I');

/** Enough of PostgreSQL to give every statement no rows. Stalled, it neither answers nor hangs up. */
async function startPostgres() {
  const state = { url: '', isStalled: false, sockets: [] as Socket[] };
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    state.sockets.push(socket.on('error', () => undefined));
    socket.on('data', (message: Buffer) => {
      if (state.isStalled) return;
      socket.write(message[0] === 0 ? Buffer.concat([authenticated, ready]) : ready);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of state.sockets) socket.destroy();
  });
  state.url = `postgres://ada@127.0.0.1:${(server.address() as AddressInfo).port}/a?sslmode=disable`;
  return state;
}

test('a stalled connection is an outage, and is replaced once the server answers', async () => {
  const postgres = await startPostgres();
  const database = await openPostgres(postgres.url, 1000);
  onTestFinished(database.close);
  postgres.isStalled = true;
  const [onOld, onNew] = [database.query('select 1'), database.query('select 1')];
  await Promise.all([onOld, onNew].map((each) => expect(each).rejects.toThrow(Outage)));
  postgres.isStalled = false;
  expect(await database.query('select 1')).toEqual([]);
  expect(postgres.sockets).toHaveLength(3);
});

test('the health check and closing do not wait for a stalled statement', async () => {
  const postgres = await startPostgres();
  const database = await openPostgres(postgres.url, 3_600_000);
  await checkHealth(database);
  postgres.isStalled = true;
  await expect(checkHealth(database)).rejects.toThrow('did not answer /health');
  await database.close();
  await vi.waitFor(() => expect(postgres.sockets[0]?.readableEnded).toBe(true), 10_000);
});
