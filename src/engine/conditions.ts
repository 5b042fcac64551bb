import { isWithin, measured, pointsOutside, type Bound } from './measure.ts';
import { operators, type Fields, type Operator, type OperatorName } from './operators.ts';
import { withoutNoise } from './precision.ts';
import type { RankedScores } from './rankedScores.ts';

/** A direct test of the scores, with the fields that its operator takes. */
export type Test = {
  [T in OperatorName]: { type: T } & Pick<Fields, (typeof operators)[T]['fields'][number]>;
}[OperatorName];

/** What a result asks of a player's scores. */
export type Condition = Test | { type: 'any' | 'all'; of: Condition[] };

/** How a condition fared. */
export interface Check {
  condition: Condition;
  passed: boolean;
  /** How many points were missing. It is 0 for a pass, and for a miss on a tie. */
  shortfall: number;
  /** For a test, the number that it looked at. */
  actual?: number;
  /** For `any` and `all`, how each part fared. */
  parts?: Check[];
}

/** What a test measures, and which values pass. */
export function boundOf(test: Test): Bound {
  const operator: Operator = operators[test.type];
  // `Test` gives each type exactly the fields that its own operator reads.
  return operator.bound(test as Partial<Fields> as Fields);
}

/** The points missing from a set of conditions that must all hold. */
export function totalShortfall(checks: readonly Check[]): number {
  return checks.reduce((sum, { shortfall }) => sum + shortfall, 0);
}

/** Tests one condition, and says by how much it missed. */
export function check(condition: Condition, ranking: RankedScores): Check {
  if ('of' in condition) {
    const parts = condition.of.map((part) => check(part, ranking));
    const passes = parts.filter(({ passed }) => passed).length;
    if (condition.type === 'all') {
      return {
        condition,
        parts,
        passed: passes === parts.length,
        shortfall: totalShortfall(parts),
      };
    }
    const shortfall = Math.min(...parts.map((part) => part.shortfall));
    return { condition, parts, passed: passes > 0, shortfall };
  }
  const bound = boundOf(condition);
  const actual = withoutNoise(measured(bound.measure, ranking));
  const passed = isWithin(bound, actual);
  const shortfall = passed ? 0 : withoutNoise(pointsOutside(bound, actual, ranking));
  return { condition, passed, shortfall, actual };
}

/** The tests that settled a check: of an `any`, the branch that passed or came nearest. */
export function decidingChecks(checked: Check): Check[] {
  const { parts, condition, passed, shortfall } = checked;
  if (!parts) return [checked];
  const branch = parts.find((part) => part.passed === passed && part.shortfall === shortfall);
  return (condition.type === 'any' && branch ? [branch] : parts).flatMap(decidingChecks);
}
