import { isFilled, type Cell, type Row } from '../row.ts';
import { walkXml } from './walkXml.ts';

/** As many as a spreadsheet has. */
const mostColumns = 16_384;

/** A workbook writes a character that XML cannot hold as, for example, `_x000D_`. */
export function withoutEscapes(text = ''): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** The index of the column in a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

function cellOf(type: string | undefined, text: string, shared: readonly string[]): Cell {
  if (type === 's') return shared[Number(text)] ?? '#MISSING TEXT';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  const isNumber = (type ?? 'n') === 'n' && text.trim() !== '' && Number.isFinite(Number(text));
  return isNumber ? Number(text) : withoutEscapes(text);
}

/** A worksheet's rows that are not empty, a batch at a time. */
export async function* sheetRows(
  xml: AsyncIterable<string>,
  shared: readonly string[],
): AsyncGenerator<Row[]> {
  const rows: Row[] = [];
  let cells: Cell[] = [];
  let [number, column, hasFormula] = [0, -1, false];
  let type: string | undefined;
  const walk = walkXml(xml, {
    open(name, attributes) {
      if (name === 'c') {
        const { r, t } = attributes();
        column = r ? columnOf(r) : column + 1;
        if (!(column >= 0 && column < mostColumns)) throw new Error('a cell is off the sheet');
        type = t;
        hasFormula = false;
      } else if (name === 'row') {
        number = Math.max(Number(attributes().r) || 0, number + 1);
        [cells, column] = [[], -1];
      } else if (name === 'f') hasFormula = true;
    },
    close(name, text) {
      if (name === 'row' && cells.some(isFilled)) rows.push({ number, cells });
      if (name !== 'c') return;
      if (text !== undefined) cells[column] = cellOf(type, text, shared);
      else if (hasFormula && type !== 'str') cells[column] = '#UNCALCULATED FORMULA';
    },
  });
  try {
    while (!(await walk.next()).done) if (rows.length > 0) yield rows.splice(0);
  } finally {
    await walk.return(undefined);
  }
}
