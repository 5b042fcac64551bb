import type { Command } from 'commander';
import { flags, type Flags } from '../serve/flags.ts';

/** `oathglass serve` */
export function define(command: Command): void {
  command
    .description('run the responses service')
    .argument('[quiz...]', 'quiz folders; with none, those of data/site.json or the bundled ones')
    .action(async (folders: string[], given: Flags) => {
      // `oathglass --help` loads this file too, and should not wait for GraphQL.
      const { runService } = await import('../serve/runService.ts');
      await runService(folders, given);
    });
  for (const flag of flags) command.addOption(flag);
}
