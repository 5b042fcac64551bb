#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { Refusal } from './Refusal.ts';

type CommandFile = { define(command: Command): void };

const commands: Record<string, () => Promise<CommandFile>> = {
  init: () => import('./commands/init.ts'),
  dev: () => import('./commands/dev.ts'),
  build: () => import('./commands/build.ts'),
  validate: () => import('./commands/validate.ts'),
  score: () => import('./commands/score.ts'),
  analyze: () => import('./commands/analyze.ts'),
  tune: () => import('./commands/tune.ts'),
  export: () => import('./commands/export.ts'),
  split: () => import('./commands/split.ts'),
  publish: () => import('./commands/publish.ts'),
  serve: () => import('./commands/serve.ts'),
};

const program = new Command('oathglass')
  .description('Check, balance and ship a quiz that is a folder of JSON.')
  .showHelpAfterError('Add --help to see how it is called.')
  .exitOverride();

// Only the command that is called gets loaded, so that it does not wait for the others' libraries.
const called = Object.keys(commands).find((name) => name === process.argv[2]);
for (const [name, load] of Object.entries(commands)) {
  if (name === (called ?? name)) (await load()).define(program.command(name));
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe when it has enough.
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof Refusal || (error instanceof Error && 'syscall' in error)) {
    console.error(error.message);
    process.exitCode = error instanceof Refusal ? error.exitCode : 1;
  } else {
    throw error;
  }
}
