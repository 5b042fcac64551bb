import { Option, type Command } from 'commander';
import { copyTemplate, templates, type Template } from '../../src/node/init/copyTemplate.ts';
import { nextSteps } from '../nextSteps.ts';

async function init(folder: string, { template }: { template: Template }): Promise<void> {
  const names = await copyTemplate(template, folder);
  console.error(nextSteps(names, folder));
}

/** `oathglass init` */
export function define(command: Command): void {
  command
    .description('start a quiz from a small, balanced one')
    .argument('<dir>', 'the folder to write it in')
    .addOption(
      new Option('--template <name>', 'the kind of quiz to start from')
        .choices(templates)
        .default('rules'),
    )
    .action(init);
}
