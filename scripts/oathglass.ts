#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { Refusal } from './Refusal.ts';

// Each command loads when it is called, so that none waits for another's libraries.
const program = new Command('oathglass')
  .description('Check, balance and ship a quiz that is a folder of JSON.')
  .showHelpAfterError('Add --help to see how it is called.')
  .exitOverride();

program
  .command('build')
  .description('write the static site')
  .argument('[quiz...]', 'quiz folders, the default one first; with none, those of data/site.json')
  .requiredOption('--out <dir>', 'where to write it')
  .action(async (folders, options) =>
    (await import('./commands/build.ts')).build(folders, options),
  );

program
  .command('validate')
  .description('list every fault, with its place, its cause and the likely fix')
  .argument('<quiz...>', 'quiz folders')
  .option('--json', 'write the diagnostics to stdout as JSON')
  .action(async (folders, options) =>
    (await import('./commands/validate.ts')).validate(folders, options),
  );

program
  .command('score')
  .description('score plays: JSON Lines of answers in, JSON Lines of outcomes out')
  .argument('<quiz>', 'a quiz folder')
  .action(async (folder) => (await import('./commands/score.ts')).score(folder));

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
