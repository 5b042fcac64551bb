import type { z } from 'zod';
import { quoted } from '../diagnostic.ts';
import { suggest } from '../suggest.ts';

type Issue = z.core.$ZodIssue;

const kinds: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: '`true` or `false`',
  array: 'a list in [ ]',
  tuple: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
};

function describeLimit(
  issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall,
  name: string,
): [string, string] {
  const [limit, side, strictSide] =
    issue.code === 'too_big' ? [issue.maximum, 'most', 'less'] : [issue.minimum, 'least', 'more'];
  const wanted = issue.inclusive === false ? `${strictSide} than ${limit}` : `at ${side} ${limit}`;
  if (Array.isArray(issue.input)) {
    return [`${name} has ${issue.input.length} in its list`, `give it ${wanted}`];
  }
  if (issue.origin !== 'string') return [`${name} is ${quoted(issue.input)}`, `make it ${wanted}`];
  return side === 'least'
    ? [`${name} is empty`, 'write something in it']
    : [`${name} is too long`, `keep it to ${wanted} characters`];
}

/** Puts a schema's complaint into an author's terms: the cause, then the likely fix. */
export function describeIssue(issue: Issue): [message: string, suggestion: string] {
  const field = issue.path.findLast((step) => typeof step === 'string');
  const isItem = typeof issue.path.at(-1) !== 'string';
  const name = field === undefined ? 'this' : `${isItem ? 'an entry of ' : ''}${quoted(field)}`;
  const { input } = issue;
  if (input === undefined && issue.code !== 'custom') return [`${name} is missing`, 'add it'];

  switch (issue.code) {
    case 'invalid_type': {
      const kind = kinds[issue.expected] ?? issue.expected;
      const hasSeparator =
        issue.expected === 'number' &&
        /^[-+\s]*\d+[,\s'][\d,.\s']+$/.test(`${quoted(input).slice(1, -1)}`);
      return hasSeparator
        ? [`${quoted(input)} could be a decimal or a thousand`, 'write it as 1.5 or 1500']
        : [`${name} should be ${kind}, not ${quoted(input)}`, `write ${kind}`];
    }
    case 'invalid_value':
      return [
        `${name} cannot be ${quoted(input)}`,
        suggest(quoted(input).slice(1, -1), issue.values.map(String)),
      ];
    case 'too_big':
    case 'too_small':
      return describeLimit(issue, name);
    case 'invalid_key':
      return issue.issues[0] ? describeIssue(issue.issues[0]) : [issue.message, 'rename it'];
    case 'custom': {
      const { choices, suggestion } = (issue.params ?? {}) as {
        choices?: string[];
        suggestion?: string;
      };
      return [
        issue.message,
        choices ? suggest(String(input), choices) : (suggestion ?? 'correct it'),
      ];
    }
    default:
      return [`${name} cannot be ${quoted(input)}`, issue.message];
  }
}
