import type { ASTVisitor, SelectionSetNode, ValidationContext } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { refusal } from '../faults.ts';
import { warnOnce } from '../warnOnce.ts';
import { deepestValue, hasTooDeepLiteral } from './nesting.ts';

/** Bounds the work of parsing and validating. The usual introspection query has under 200. */
const maxTokens = 2000;
/** Aliases could otherwise pack any amount of work into one request, past the rate limit. */
const mostRootFields = 10;
const mostSelections = 200;

function excessOf(
  root: SelectionSetNode,
  context: ValidationContext,
  maxDepth: number,
): string | undefined {
  const pending = [{ set: root, depth: 1 }];
  let selections = 0;
  let rootFields = 0;
  // Fragments count each time that they are spread, so a cycle of them ends here too.
  for (const { set, depth } of pending) {
    if (depth > maxDepth) {
      warnOnce('depth', `A query had over ${maxDepth} levels. If it is yours, raise --max-depth.`);
      return `is nested deeper than ${maxDepth} levels`;
    }
    for (const node of set.selections) {
      if (++selections > mostSelections) return `selects more than ${mostSelections} fields`;
      if (node.kind === 'Field') {
        if (depth === 1 && ++rootFields > mostRootFields) {
          return `has more than ${mostRootFields} fields at its top level`;
        }
        // Tools need deep introspection, and graphql has a rule of its own that bounds it.
        const isIntrospection = node.name.value.startsWith('__');
        if (node.selectionSet && !isIntrospection) {
          pending.push({ set: node.selectionSet, depth: depth + 1 });
        }
      } else {
        const fragment =
          node.kind === 'FragmentSpread' ? context.getFragment(node.name.value) : node;
        if (fragment) pending.push({ set: fragment.selectionSet, depth });
      }
    }
  }
  return undefined;
}

/** Refuses a query that is too long, too deep or too wide, before any of it runs. */
export function queryLimits(maxDepth: number): Plugin {
  const rule = (context: ValidationContext): ASTVisitor => ({
    OperationDefinition({ selectionSet }) {
      const excess = excessOf(selectionSet, context, maxDepth);
      if (excess) context.reportError(refusal('QUERY_TOO_COMPLEX', `The query ${excess}.`));
    },
  });
  return {
    onParse: ({ parseFn, setParseFn }) =>
      setParseFn((source) => {
        if (hasTooDeepLiteral(source, maxTokens)) {
          throw refusal(
            'QUERY_TOO_COMPLEX',
            `The query has a value nested deeper than ${deepestValue} levels.`,
          );
        }
        return parseFn(source, { maxTokens });
      }),
    onValidate: ({ addValidationRule }) => addValidationRule(rule),
  };
}
