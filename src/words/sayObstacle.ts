import type { Condition } from '../engine/conditions.ts';
import type { Dimension } from '../engine/dimension.ts';
import { speaker } from './speaker.ts';
import { sayCheck } from './sayCheck.ts';
import type { Obstacle } from '../engine/reach/obstacle.ts';

const say = speaker('en');

/** A whole condition in English, for an author. */
function sayCondition(condition: Condition, dimensions: readonly Dimension[]): string {
  if (!('of' in condition)) return sayCheck(say, dimensions, 'asks', { condition });
  const parts = condition.of.map((part) => sayCondition(part, dimensions));
  return `(${parts.join(condition.type === 'any' ? ' or ' : ' and ')})`;
}

/** Why a rule can never hold, in English, for an author. */
export function sayObstacle(
  { conditions: indices, reach }: Obstacle,
  conditions: Condition[],
  dimensions: readonly Dimension[],
): string {
  const asked = conditions
    .filter((_, index) => indices.includes(index))
    .map((condition) => sayCondition(condition, dimensions));
  const ends = reach?.map((end) => Number(end.toFixed(6)));
  return asked.length > 1
    ? `it asks for ${asked.join(' and also for ')}, which cannot hold together`
    : `it asks for ${asked.join()}, which no answers can reach${ends ? ` (the range is ${ends.join(' to ')})` : ''}`;
}
