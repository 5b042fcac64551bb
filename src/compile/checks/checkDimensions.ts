import type { Dimension } from '../../engine/dimension.ts';
import type { MatchingName } from '../../engine/rules.ts';
import { quoted } from '../diagnostic.ts';
import { checkIds, type Entry, type List } from '../files/readList.ts';
import { suggest } from '../suggest.ts';

function checkBands({ value: { bands = [], percent }, file, path }: Entry<Dimension>): void {
  checkIds(file, [...path, 'bands'], bands);
  for (const [index, { id, from }] of bands.entries()) {
    const at = [...path, 'bands', index, 'from'];
    const before = bands[index - 1]?.from ?? -Infinity;
    if (index === 0) {
      if (from === undefined) continue;
      file.report(
        'error',
        at,
        'the first band takes every score below the second',
        'remove its `from`',
      );
    } else if (from === undefined) {
      file.report('error', at, `the band ${quoted(id)} has no \`from\``, 'add its lowest score');
    } else if (from <= before) {
      file.report('error', at, `${from} is not above ${before}`, 'list the bands in rising order');
    } else if (percent && (from <= 0 || from > 100)) {
      file.report(
        'warning',
        at,
        `${from} leaves a band that no percent falls in`,
        'keep it between 0 and 100',
      );
    }
  }
}

function checkParent(
  { value: { id, parent }, file, path }: Entry<Dimension>,
  { entries, ids = [] }: List<Dimension>,
): void {
  if (parent === undefined) return;
  const at = [...path, 'parent'];
  const others = ids.filter((each) => each !== id);
  if (!ids.includes(parent)) {
    file.report('error', at, `unknown dimension ${quoted(parent)}`, suggest(parent, others));
  } else if (entries.some(({ value }) => value.id === parent && value.parent !== undefined)) {
    file.report(
      'error',
      at,
      `${quoted(parent)} is a facet itself`,
      'name a dimension that has no `parent`',
    );
  }
}

/** Checks each dimension's bands and parent, and warns of fields that this kind of quiz ignores. */
export function checkDimensions(dimensions: List<Dimension>, matching: MatchingName): void {
  for (const entry of dimensions.entries) {
    checkBands(entry);
    checkParent(entry, dimensions);
    for (const field of ['importance', 'exponent'] as const) {
      if (matching === 'profile' || entry.value[field] === undefined) continue;
      const message = `${quoted(field)} is ignored when \`matching\` is ${quoted(matching)}`;
      entry.file.report('warning', [...entry.path, field], message, 'remove it', 'key');
    }
  }
}
