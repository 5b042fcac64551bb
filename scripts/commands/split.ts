import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { wholeNumber } from '../numberFlags.ts';
import { listQuizzes } from '../reportDiagnostics.ts';
import type { Output } from '../../src/node/split/Assets.ts';
import { usualTolerance } from '../../src/node/split/clearBackground.ts';
import { composeGroup, type GroupOptions } from '../../src/node/split/composeGroup.ts';
import { cutAllCrests, type CrestOptions } from '../../src/node/split/cutCrests.ts';
import { cutSheet, figureFolders, type SheetOptions } from '../../src/node/split/cutSheet.ts';
import { parseColour, parseGrid } from '../splitFlags.ts';
import { save } from '../../src/node/split/save.ts';

type Forced<Options> = Options & { force?: boolean };

async function write(outputs: Output[], force?: boolean): Promise<void> {
  for (const line of await save(outputs, force)) console.error(line);
}

async function crests(folders: string[], options: Forced<CrestOptions>): Promise<void> {
  // A quiz that was named is expected to have pictures; a whole site may have none.
  const isRequired = folders.length > 0;
  const { outputs, report } = await cutAllCrests(listQuizzes(folders), { ...options, isRequired });
  if (report) console.error(report);
  await write(outputs, options.force);
}

async function sheet(quiz: string, picture: string, options: Forced<SheetOptions>): Promise<void> {
  const { outputs, report } = await cutSheet(quiz, picture, options);
  console.error(options.names ? report : `${report}\nAdd --names, in this order, to cut them out.`);
  await write(outputs, options.force);
}

async function group(quiz: string, names: string[], options: Forced<GroupOptions>): Promise<void> {
  const output = await composeGroup(quiz, names, options);
  await write([output], options.force);
  console.error(`For the landing page, put "cover": "${basename(output.path)}" in ui.json.`);
}

const withBackground = (command: Command): Command =>
  command
    .option('--background <hex>', 'the colour to clear (default: that of the border)', parseColour)
    .option('--tolerance <number>', 'how far it may vary', wholeNumber(0, 254), usualTolerance)
    .option('--holes', 'also clear it where a figure encloses it');

/** `oathglass split` */
export function define(command: Command): void {
  command.description('cut art sheets into assets, or compose a group picture');

  withBackground(command.command('crests'))
    .description('halve each picture in assets/crests_equipments/ into a crest and an equipment')
    .argument('[quiz...]', 'quiz folders; with none, those of data/site.json')
    .option('--trim', 'clear the background of each half, and trim it')
    .action(crests);

  withBackground(command.command('sheet'))
    .description('cut a sheet of characters into named, trimmed, transparent PNGs')
    .argument('<quiz>', 'a quiz folder')
    .argument('<picture>', 'the sheet')
    .option('--names <a,b,…>', 'in reading order; `-` passes over one', (text) => text.split(','))
    .addOption(
      new Option('--into <folder>', 'in assets/').choices(figureFolders).default(figureFolders[0]),
    )
    .option('--grid <columns>x<rows>', 'cut equal cells, and do not look for gaps', parseGrid)
    .addOption(
      new Option('--gap <pixels>', 'the least space between two figures')
        .argParser(wholeNumber(1, 10_000))
        .conflicts('grid'),
    )
    .action(sheet);

  command
    .command('group')
    .description('compose sprites into one picture for the landing page')
    .argument('<quiz>', 'a quiz folder')
    .argument('<sprite...>', 'pictures in assets/class_sprites/, from left to right')
    .option('--name <name>', 'of the PNG in assets/', 'cover')
    .option('--same-height', 'scale all sprites to one height')
    .action(group);

  for (const each of command.commands) each.option('--force', 'replace pictures that differ');
}
