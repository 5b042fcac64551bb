import { quoted } from '../diagnostic.ts';
import type { List } from '../files/readList.ts';
import type { WrittenResult } from '../schemas/result.ts';
import { suggest } from '../suggest.ts';

/** Reports an ally or a rival that is unknown, is the result itself, or is in its list twice. */
export function checkRelations({ entries, ids = [] }: List<WrittenResult>): void {
  const known = new Set(ids);
  for (const { value, file, path } of entries) {
    for (const field of ['allies', 'rivals'] as const) {
      const seen = new Set<string>();
      for (const [index, { result }] of (value[field] ?? []).entries()) {
        if (file.isFull('error')) return;
        const report = (message: string, fix: string): void =>
          file.report('error', [...path, field, index, 'result'], message, fix);
        if (!known.has(result)) {
          report(`unknown result ${quoted(result)}`, suggest(result, ids));
        } else if (result === value.id) {
          report(`${quoted(result)} is among its own ${field}`, 'name another result');
        } else if (seen.has(result)) {
          report(`${quoted(result)} is in ${quoted(field)} twice`, 'keep one of them');
        }
        seen.add(result);
      }
    }
  }
}
