import type { Command } from 'commander';
import { compileQuiz } from '../../src/node/compileQuiz.ts';
import { openWritableStore } from '../../src/node/stores/openStore.ts';
import { publishQuiz } from '../../src/publish/store/publishQuiz.ts';
import { readSource } from '../../src/node/disk/readSource.ts';
import { StoreFault } from '../../src/publish/store/Store.ts';
import { Refusal } from '../../src/node/Refusal.ts';
import { orRefuse } from '../reportDiagnostics.ts';
import { sharpImaging } from '../../src/node/platform/sharpImaging.ts';

interface Flags {
  to: string;
  endpoint?: string;
  latest?: boolean;
}

const warn = (message: string): void => console.error(`warning: ${message}`);

async function publish(folder: string, { to, endpoint, latest: asLatest }: Flags): Promise<void> {
  const store = await openWritableStore(to, endpoint, warn);
  const { compiled, diagnostics } = await compileQuiz(folder);
  const quiz = orRefuse(compiled, diagnostics);
  const published = await publishQuiz(quiz, store, {
    asLatest,
    source: readSource(folder),
    imaging: sharpImaging,
    warn,
  });
  const { name, version, isNew, latest } = published;
  console.error(
    isNew ? `Published ${name} ${version} to ${to}.` : `${name} ${version} is already in ${to}.`,
    latest === version ? 'It is the latest.' : `The latest stays ${latest}; --latest moves it.`,
  );
  console.log(JSON.stringify(published));
}

/** `oathglass publish` */
export function define(command: Command): void {
  command
    .description('check a quiz and store it as a version that never changes')
    .argument('<quiz>', 'a quiz folder whose quiz.json has a version')
    .requiredOption('--to <store>', 'a folder, or s3://bucket/prefix')
    .option('--endpoint <url>', 'an S3-compatible server (default: AWS_ENDPOINT_URL, or else AWS)')
    .option('--latest', 'point `latest` at this version even if a higher one was published')
    .action((folder: string, flags: Flags) =>
      publish(folder, flags).catch((error: unknown) => {
        throw error instanceof StoreFault ? new Refusal(error.message) : error;
      }),
    );
}
