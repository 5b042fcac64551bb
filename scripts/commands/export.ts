import { Option, type Command } from 'commander';
import { chooseLocale } from '../../src/words/chooseLocale.ts';
import { printable, quoted } from '../../src/compile/diagnostic.ts';
import { assembleSite } from '../../src/publish/website/assembleSite.ts';
import { compileSite } from '../../src/node/compileSite.ts';
import { nearNames } from '../../src/compile/suggest.ts';
import { exportCards } from '../../src/node/browser/exportCards.ts';
import { findBrowser } from '../../src/node/browser/findBrowser.ts';
import { Refusal } from '../../src/node/Refusal.ts';
import { orRefuse } from '../reportDiagnostics.ts';
import { loadShell } from '../../src/node/loadShell.ts';
import { nodePlatform } from '../../src/node/platform/nodePlatform.ts';

interface Options {
  id?: string;
  all?: boolean;
  lang?: string;
  out: string;
}

function chooseIds(known: string[], id: string | undefined): string[] {
  if (known.length === 0) throw new Refusal('This quiz has no results, and so no cards.');
  if (id === undefined) return known;
  if (known.includes(id)) return [id];
  const near = nearNames(id, known).slice(0, 5);
  const offer =
    near.length > 0
      ? `Did you mean ${near.map(quoted).join(' or ')}?`
      : `There are: ${known.slice(0, 40).map(quoted).join(', ')}.`;
  throw new Refusal(printable(`No result has the id ${quoted(id)}. ${offer}`));
}

async function run(folder: string, { id, all, lang, out }: Options): Promise<void> {
  if (id === undefined && !all) throw new Refusal('Name a card with --id, or pass --all.', 2);
  const compiled = await compileSite([folder]);
  const site = orRefuse(compiled.site, compiled.diagnostics);
  const known = site.front.results.map((result) => result.id);
  const ids = chooseIds(known, id);
  const offered = site.manifest.quizzes.flatMap(({ editions }) =>
    editions.map(({ locale }) => locale),
  );
  const locale = chooseLocale(offered, [lang ?? site.front.locale]);
  if (!locale)
    throw new Refusal(
      printable(`The quiz is not in ${quoted(lang)}. It is in: ${offered.join(', ')}.`),
    );

  const browser = await findBrowser();
  await exportCards({
    files: assembleSite(await loadShell(), site, nodePlatform),
    browser,
    ids,
    known,
    locale,
    out,
  });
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
