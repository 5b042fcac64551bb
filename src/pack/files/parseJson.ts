import { parseTree, printParseErrorCode, visit, type Node, type ParseError } from 'jsonc-parser';
import { quoted } from '../diagnostic.ts';
import { limits } from '../limits.ts';

/** A fault at an offset in a file's text. */
export interface TextFault {
  offset: number;
  message: string;
  suggestion: string;
}

/** Parsed JSON. Without a `tree` the syntax is broken; with one, `faults` are duplicate keys. */
export interface Parsed {
  tree?: Node;
  value?: unknown;
  faults: TextFault[];
}

/** An id or key without the stray spaces and alternative spellings of accents that editors leave. */
export function tidyName(name: string): string {
  return name
    .replace(/[\u200B\uFEFF]/g, '')
    .trim()
    .normalize();
}

const doubleQuotes = 'put text and field names in straight double quotes';
const advice: Partial<Record<ReturnType<typeof printParseErrorCode>, [string, string]>> = {
  CommaExpected: ['a comma is missing', 'add one before this'],
  ColonExpected: ['a colon is missing', 'add one after the field name'],
  CloseBraceExpected: ['a `{` is never closed', 'add the missing `}`'],
  CloseBracketExpected: ['a `[` is never closed', 'add the missing `]`'],
  ValueExpected: ['a value is missing', 'add one, or remove the extra comma'],
  PropertyNameExpected: ['a field name is missing', `${doubleQuotes}, and write decimals as 1.5`],
  EndOfFileExpected: ['there is more after the end', 'remove it, or the bracket that closes early'],
  UnexpectedEndOfString: [
    'a text is never closed',
    'end it with `"`, and write a line break as \\n',
  ],
  UnexpectedEndOfComment: ['a comment is never closed', 'end it with `*/`'],
  InvalidEscapeCharacter: ['a backslash starts no known escape', 'write it as `\\\\`, or use `/`'],
  InvalidCharacter: ['a text holds a raw tab or control character', 'remove it, or write \\t'],
};

function syntaxFault(text: string, { error, offset, length }: ParseError): TextFault {
  const found = `unexpected ${quoted(text.slice(offset, offset + length))}`;
  const [message, suggestion] = advice[printParseErrorCode(error)] ?? [found, doubleQuotes];
  return { offset, message: `invalid JSON: ${message}`, suggestion };
}

/** The parser recurses, so depth is measured by a walk that stops at the limit. */
function offsetTooDeep(text: string): number | undefined {
  let depth = 0;
  let found: number | undefined;
  const open = (offset: number): void => {
    if (++depth <= limits.nesting) return;
    found = offset;
    throw new RangeError('too deep');
  };
  const close = (): void => void depth--;
  try {
    visit(text, { onObjectBegin: open, onArrayBegin: open, onObjectEnd: close, onArrayEnd: close });
  } catch (error) {
    if (found === undefined) throw error;
  }
  return found;
}

function valueOf(node: Node, faults: TextFault[]): unknown {
  if (node.type === 'array') return node.children?.map((child) => valueOf(child, faults));
  if (node.type !== 'object') return node.value;
  const object = Object.create(null) as Record<string, unknown>;
  for (const { offset, children: [name, value] = [] } of node.children ?? []) {
    const key = tidyName(String(name?.value));
    if (key === '__proto__') {
      faults.push({ offset, message: '`__proto__` is a reserved name', suggestion: 'rename it' });
    } else if (key in object) {
      faults.push({ offset, message: `duplicate key ${quoted(key)}`, suggestion: 'keep only one' });
    } else if (value) {
      object[key] = valueOf(value, faults);
    }
  }
  return object;
}

/** Parses JSON with comments and trailing commas, and keeps the place of every value. */
export function parseJson(text: string): Parsed {
  if (text.trim() === '') {
    return { faults: [{ offset: 0, message: 'the file is empty', suggestion: 'add its JSON' }] };
  }
  const offset = offsetTooDeep(text);
  if (offset !== undefined) {
    const message = `nested more than ${limits.nesting} deep`;
    return { faults: [{ offset, message, suggestion: 'flatten it' }] };
  }
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (!tree || errors.length > 0) {
    // After a missing comma the parser is still on track; after anything else it reports echoes.
    const lost = errors.findIndex(({ error }) => printParseErrorCode(error) !== 'CommaExpected');
    const trusted = errors.slice(0, lost < 0 ? 50 : Math.min(50, lost + 1));
    return { faults: trusted.map((error) => syntaxFault(text, error)) };
  }
  const faults: TextFault[] = [];
  return { tree, value: valueOf(tree, faults), faults };
}
