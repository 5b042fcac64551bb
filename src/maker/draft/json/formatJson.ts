const widestLine = 80;

const fieldsOf = (value: object): [string, unknown][] =>
  Object.entries(value).filter(([, each]) => each !== undefined);

function partsOf(value: object, format: (each: unknown) => string): string[] {
  return Array.isArray(value)
    ? value.map(format)
    : fieldsOf(value).map(([name, each]) => `${JSON.stringify(name)}: ${format(each)}`);
}

function inline(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const parts = partsOf(value, inline).join(', ');
  return Array.isArray(value) ? `[${parts}]` : parts ? `{ ${parts} }` : '{}';
}

/** JSON as people write it, with short objects on one line. `newLine` is a line break and its indent. */
export function formatJson(value: unknown, newLine = '\n', widest = widestLine): string {
  const line = inline(value);
  if (typeof value !== 'object' || value === null || line.length <= widest) return line;
  const inner = `${newLine}  `;
  const parts = partsOf(value, (each) => formatJson(each, inner)).join(`,${inner}`);
  return Array.isArray(value) ? `[${inner}${parts}${newLine}]` : `{${inner}${parts}${newLine}}`;
}
