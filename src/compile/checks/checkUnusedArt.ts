import type { Look } from '../../format/look.ts';
import { quoted } from '../diagnostic.ts';
import type { Entry } from '../files/readList.ts';
import type { WrittenResult } from '../schemas/result.ts';

/** Warns, once, of results with a recipe for the other style of art. */
export function checkUnusedArt({ art }: Look, results: Entry<WrittenResult>[]): void {
  const [field, wanted] =
    art === 'glass' ? (['character', 'flat'] as const) : (['window', 'glass'] as const);
  const first = results.find(({ value }) => value[field]);
  first?.file.report(
    'warning',
    [...first.path, field],
    `${quoted(field)} is ignored in every result while \`art\` is ${quoted(art)}`,
    `put \`"art": "${wanted}"\` in ui.json, or remove them`,
    'key',
  );
}
