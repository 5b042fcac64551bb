import { Lexer, Source } from 'graphql';

/** Parsing, coercing and storing a value all recurse, and would overflow the stack on a deep one. */
export const deepestValue = 32;

/** Whether a value from JSON has more than `levels` of lists and objects. */
export function isTooDeep(value: unknown, levels: number = deepestValue): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isTooDeep(inner, levels - 1));
}

/** Whether a value or a type in the first `maxTokens` of a query is too deep. */
export function hasTooDeepLiteral(query: string | Source, maxTokens: number): boolean {
  const lexer = new Lexer(new Source(typeof query === 'string' ? query : query.body));
  // Values and types stand only inside parentheses. A brace elsewhere opens a selection.
  let parentheses = 0;
  let depth = 0;
  try {
    for (let count = 0; count <= maxTokens; count++) {
      const { kind } = lexer.advance();
      if (kind === '<EOF>') break;
      if (kind === '(') parentheses++;
      else if (kind === ')') parentheses--;
      else if (kind === '[' || (kind === '{' && parentheses > 0)) depth++;
      else if (kind === ']' || (kind === '}' && parentheses > 0)) depth--;
      if (depth > deepestValue) return true;
    }
  } catch {
    // The parser meets the same syntax error, and reports it.
  }
  return false;
}
