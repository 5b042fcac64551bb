import type { Command } from 'commander';
import { printable } from '../../src/compile/diagnostic.ts';
import { orRefuse } from '../reportDiagnostics.ts';
import { flags, type Flags } from '../serveFlags.ts';

async function run(folders: string[], given: Flags): Promise<void> {
  // `oathglass --help` loads this file too, and should not wait for GraphQL.
  const { runService } = await import('../../src/server/runService.ts');
  await runService(folders, given, {
    onCompiled: orRefuse,
    onOpening: () => console.error('Opening the database…'),
    async onListening(service, forms) {
      const quizzes = forms.map(({ name, version }) => `${name} ${version}`).join(', ');
      console.error(printable(`Quizzes: ${given.store ?? quizzes}`));
      console.error(`Responses: ${given.databaseUrl ? 'PostgreSQL' : given.data}`);
      if (given.reviewerToken) console.log(await service.reviewerToken());
      console.error(`Reviewers' page: ${service.url}/review/`);
      console.error(`Listening at ${service.url}/graphql`);
    },
  });
  console.error('Stopped.');
  // A read from a stalled store or key set would keep the process alive, with no one to answer.
  setTimeout(() => process.exit(), 1000).unref();
}

/** `oathglass serve` */
export function define(command: Command): void {
  command
    .description('run the responses service')
    .argument('[quiz...]', 'quiz folders; with none, those of data/site.json or the bundled ones')
    .action(run);
  for (const flag of flags) command.addOption(flag);
}
