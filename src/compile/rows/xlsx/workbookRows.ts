import { concatBytes } from '@noble/hashes/utils.js';
import { quoted } from '../../diagnostic.ts';
import { sheetLimits } from '../sheetLimits.ts';
import { pastLimit, SheetError } from '../SheetError.ts';
import type { HeaderFinder, Row } from '../row.ts';
import { Archive, damaged } from './Archive.ts';
import { FormatList } from './FormatList.ts';
import { sheetRows, withoutEscapes } from './sheetRows.ts';
import { walkXml, type Visitor } from './walkXml.ts';

const { workbookBytes, unpackedBytes, sharedTextBytes, headerSearch } = sheetLimits;
/** For the files that only list a workbook's parts. */
const indexBytes = 5 * 2 ** 20;

async function bytesOf(blocks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  let size = 0;
  for await (const block of blocks) {
    all.push(block);
    size += block.length;
    if (size > workbookBytes)
      throw pastLimit('the workbook holds', workbookBytes, 'MB', 'save it as CSV');
  }
  return concatBytes(...all);
}

async function visit(xml: AsyncIterable<string>, visitor: Visitor): Promise<void> {
  const walk = walkXml(xml, visitor);
  while (!(await walk.next()).done);
}

/** The attributes of each element of one name. */
async function elementsIn(
  archive: Archive,
  path: string,
  wanted: string,
): Promise<Record<string, string>[]> {
  const found: Record<string, string>[] = [];
  await visit(archive.text(path, indexBytes), {
    open: (name, attributes) => void (name === wanted && found.push({ ...attributes() })),
  });
  return found;
}

/** How a workbook is read. */
interface Reading {
  headings: HeaderFinder;
  /** What its owner should know is added to these. */
  notes: string[];
  mostUnpacked?: number;
  /** Whether rows should say how their numbers are shown. */
  wantsFormats?: boolean;
}

/** The rows of the sheet in an XLSX workbook that has the most known headings. */
export async function* workbookRows(
  blocks: AsyncIterable<Uint8Array>,
  { headings, notes, mostUnpacked = unpackedBytes, wantsFormats }: Reading,
): AsyncGenerator<Row[]> {
  const archive = await Archive.open(await bytesOf(blocks), mostUnpacked);
  if (!archive.has('xl/workbook.xml')) {
    throw new SheetError('this is not an XLSX workbook; save the sheet as XLSX or CSV');
  }
  const sheets = await elementsIn(archive, 'xl/workbook.xml', 'sheet');
  if (sheets.length > sheetLimits.sheets) {
    throw pastLimit('the workbook has', sheetLimits.sheets, 'sheets', 'save one as CSV');
  }
  const parts = await elementsIn(archive, 'xl/_rels/workbook.xml.rels', 'Relationship');
  const pathOf = (target = ''): string =>
    target.startsWith('/') ? target.slice(1) : `xl/${target}`;

  const shared: string[] = [];
  const sharedPart = parts.find(({ Type }) => Type?.endsWith('/sharedStrings'));
  if (sharedPart) {
    await visit(archive.text(pathOf(sharedPart.Target), sharedTextBytes), {
      close: (name, text) => void (name === 'si' && shared.push(withoutEscapes(text))),
    });
  }

  const styles = new FormatList();
  const stylesPart = parts.find(({ Type }) => Type?.endsWith('/styles'));
  if (stylesPart && wantsFormats) {
    await visit(archive.text(pathOf(stylesPart.Target), sharedTextBytes), styles);
  }

  const rowsAt = (path: string): AsyncGenerator<Row[]> =>
    sheetRows(archive.text(path, mostUnpacked), shared, styles.formats);
  const tried = new Map<string, { name?: string; path: string; named: number }>();
  let emptyCount = 0;
  for (const sheet of sheets) {
    const id = Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1];
    const path = pathOf(parts.find(({ Id }) => Id === id)?.Target).toLowerCase();
    if (tried.has(path) || /hidden/i.test(sheet.state ?? '')) continue;
    let top: Row[] = [];
    for await (const rows of rowsAt(path))
      if ((top = top.concat(rows)).length >= headerSearch) break;
    if (top.length === 0) emptyCount++;
    tried.set(path, { name: sheet.name, path, named: headings.findHeader(top).named });
  }
  const [best] = [...tried.values()].sort((a, b) => b.named - a.named);
  if (!best) throw damaged('it shows no sheet');
  if (sheets.length - emptyCount > 1) notes.push(`read only the sheet ${quoted(best.name)}`);
  yield* rowsAt(best.path);
}
