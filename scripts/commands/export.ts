import { Option, type Command } from 'commander';
import { exportQuizCards, type CardOptions } from '../../src/node/browser/exportQuizCards.ts';
import { compileSite } from '../../src/node/compileSite.ts';
import { Refusal } from '../../src/node/Refusal.ts';
import { orRefuse } from '../reportDiagnostics.ts';

async function run(folder: string, options: CardOptions & { all?: boolean }): Promise<void> {
  if (options.id === undefined && !options.all)
    throw new Refusal('Name a card with --id, or pass --all.', 2);
  const { site, diagnostics } = await compileSite([folder]);
  await exportQuizCards(orRefuse(site, diagnostics), options);
}

/** `oathglass export` */
export function define(command: Command): void {
  command
    .description('write cards as 900×1400 PNG files')
    .argument('<quiz>', 'a quiz folder')
    .addOption(new Option('--id <id>', 'the result whose card to write').conflicts('all'))
    .option('--all', 'write every card')
    .option('--lang <tag>', 'the language; by default, the quiz’s own')
    .option('--out <dir>', 'where to write them', 'out')
    .action(run);
}
