import type { Command } from 'commander';
import { loadMaker } from '../../src/node/makerSite/loadMaker.ts';
import { makerServer, usualPort } from '../../src/node/makerSite/makerServer.ts';
import { wholeNumber } from '../numberFlags.ts';

async function maker({ port }: { port?: number }): Promise<void> {
  const { url } = await makerServer(await loadMaker(), port);
  if (port === undefined && new URL(url).port !== String(usualPort))
    console.error(`Port ${usualPort} is in use. Drafts that were saved there do not show here.`);
  console.error(`The quiz maker is at ${url} until Ctrl-C.`);
}

/** `oathglass maker` */
export function define(command: Command): void {
  command
    .description('serve the page that makes, balances and publishes a quiz in the browser')
    .option(
      '--port <number>',
      `0 is any free one; each port has its own drafts (default: ${usualPort}, if free)`,
      wholeNumber(0, 65_535),
    )
    .action(maker);
}
