import { printable } from '../../src/compile/diagnostic.ts';
import { openStore } from '../../src/node/stores/openStore.ts';
import { StoreFault } from '../../src/publish/store/Store.ts';
import { SetupFault } from '../../src/server/faults.ts';
import { compileFolders } from '../../src/server/quizzes/compileFolders.ts';
import { fixedSource, storeSource, type QuizSource } from '../../src/server/quizzes/sources.ts';
import { startService } from '../../src/server/startService.ts';
import { siteSource } from '../../src/node/home.ts';
import { Refusal } from '../../src/node/Refusal.ts';
import { orRefuse } from '../reportDiagnostics.ts';
import type { Flags } from './flags.ts';

async function sourceOf(folders: string[], { store, endpoint }: Flags): Promise<QuizSource> {
  if (store !== undefined) {
    if (folders.length > 0) throw new Refusal('Name quiz folders or a --store, not both.', 2);
    return storeSource(await openStore(store, endpoint));
  }
  const { quizzes, diagnostics } = await compileFolders(siteSource(folders));
  return fixedSource(orRefuse(quizzes, diagnostics));
}

/** The listeners stay, since npm passes a terminal's signal on, and so it comes twice. */
const stopSignal = (): Promise<unknown> =>
  new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));

/** Runs the service until it is told to stop. */
export async function runService(folders: string[], flags: Flags): Promise<void> {
  try {
    const source = await sourceOf(folders, flags);
    console.error('Opening the database…');
    const service = await startService(source, flags);
    const stopped = stopSignal();
    const quizzes = source.forms.map(({ name, version }) => `${name} ${version}`).join(', ');
    console.error(printable(`Quizzes: ${flags.store ?? quizzes}`));
    console.error(`Responses: ${flags.databaseUrl ? 'PostgreSQL' : flags.data}`);
    if (flags.reviewerToken) console.log(await service.reviewerToken());
    console.error(`Listening at ${service.url}/graphql`);
    await stopped;
    await service.close();
    console.error('Stopped.');
    // A read from a stalled store or key set would keep the process alive, with no one to answer.
    setTimeout(() => process.exit(), 1000).unref();
  } catch (error) {
    const isMistake = error instanceof SetupFault || error instanceof StoreFault;
    throw isMistake ? new Refusal(error.message) : error;
  }
}
