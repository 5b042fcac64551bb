const lineWidth = 100;

/** At least as wide as the text is shown: East Asian letters and emoji take two columns. */
function widthOf(text: string): number {
  return text.length + (text.match(/[\u1100-\u1FFF\u2300-\uD7FF\uF900-\uFFFF]/g)?.length ?? 0);
}

function membersOf(value: object): [label: string, member: unknown][] {
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => [Array.isArray(value) ? '' : `${JSON.stringify(key)}: `, member]);
}

const isList = (value: unknown): boolean =>
  Array.isArray(value) && value.some((item) => typeof item === 'object');

function onOneLine(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inside = membersOf(value).map(([label, member]) => label + onOneLine(member));
  if (Array.isArray(value)) return `[${inside.join(', ')}]`;
  return inside.length === 0 ? '{}' : `{ ${inside.join(', ')} }`;
}

function written(value: unknown, depth: number, label: string): string {
  const indent = '  '.repeat(depth);
  const line = indent + label + onOneLine(value);
  if (typeof value !== 'object' || value === null) return line;
  const members = membersOf(value);
  const isOpen = depth <= 2 || isList(value) || members.some(([, member]) => isList(member));
  if (members.length === 0 || (!isOpen && widthOf(line) < lineWidth)) return line;
  const [start, end] = Array.isArray(value) ? '[]' : '{}';
  const inside = members.map(([name, member]) => written(member, depth + 1, name));
  return `${indent}${label}${start}\n${inside.join(',\n')}\n${indent}${end}`;
}

/** A value that is to stand inside a file. `newLine` is a line break with the indent of its place. */
export function formatValue(value: unknown, newLine: string): string {
  const depth = 3;
  return written(value, depth, '')
    .trimStart()
    .replaceAll(`\n${'  '.repeat(depth)}`, newLine);
}

/** A quiz's file laid out as the templates are: what lies inside a list's item takes one line if it fits. */
export function formatJson(value: object): string {
  return `${written(value, 0, '')}\n`;
}
