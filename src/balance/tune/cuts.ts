import { boundOf } from '../../engine/conditions.ts';
import type { Measure } from '../../engine/measure.ts';
import { tolerance } from '../../engine/precision.ts';
import type { Parameter, ThresholdParameter } from '../../engine/parameter.ts';

/** One threshold of a cut. With a `sign` of -1 it tests the opposite difference of two scores. */
export interface CutMember {
  parameter: number;
  sign: number;
}

/** A threshold as a point on a line that all the tests of one measure share. */
interface Edge extends CutMember {
  test: ThresholdParameter['test'];
  at: number;
  /** Whether what passes lies below it. */
  isUpper: boolean;
}

function lineOf(measure: Measure): { name: string; sign: number } {
  if (measure.of === 'gap') {
    return { name: JSON.stringify(['gap', [measure.dim1, measure.dim2].sort()]), sign: 1 };
  }
  if (measure.of !== 'sum') return { name: measure.of, sign: 1 };
  const { plus, minus } = measure;
  const isReversed = minus !== undefined && plus.length === 1 && plus.join() > minus;
  const terms = isReversed ? [[minus], plus[0]] : [plus.toSorted(), minus];
  return { name: JSON.stringify(terms), sign: isReversed ? -1 : 1 };
}

function cutsAlong(edges: Edge[], grain: number): Edge[][] {
  const cuts: Edge[][] = [];
  for (const upper of edges.filter(({ isUpper }) => isUpper)) {
    const lowers = edges.filter(
      ({ isUpper, test, at }) =>
        !isUpper && test !== upper.test && at >= upper.at && at - upper.at <= grain + tolerance,
    );
    if (lowers.length === 0) continue;
    const nearest = Math.min(...lowers.map(({ at }) => at));
    const members = [upper, ...lowers.filter(({ at }) => at === nearest)];
    const known = cuts.find((cut) => members.some((edge) => cut.includes(edge)));
    if (known) known.push(...members.filter((edge) => !known.includes(edge)));
    else cuts.push(members);
  }
  return cuts;
}

/**
 * Finds the thresholds that divide a measure between them: "at most 50" with "at least 50", or with
 * "at least 51" if `grainOf` the measure is 1. Moving one alone would open a gap or an overlap.
 */
export function cutsOf(
  parameters: readonly Parameter[],
  grainOf: (measure: Measure) => number,
): CutMember[][] {
  const lines = new Map<string, { measure: Measure; edges: Edge[] }>();
  parameters.forEach((each, parameter) => {
    if (each.kind !== 'threshold') return;
    const { test, field, value } = each;
    const { measure, high } = boundOf(test);
    const { name, sign } = lineOf(measure);
    const isCeiling = field === 'max' || (field === 'value' && high !== Infinity);
    const line = lines.get(name) ?? { measure, edges: [] };
    lines.set(name, line);
    line.edges.push({ parameter, sign, test, at: sign * value, isUpper: isCeiling === sign > 0 });
  });
  return [...lines.values()].flatMap(({ measure, edges }) => {
    const cuts = cutsAlong(edges, grainOf(measure));
    // A lead or a spread belongs to no one dimension, so unrelated rules share a number by chance.
    // Their thresholds count as cuts only if none of them is left over.
    const isShared = measure.of === 'lead' || measure.of === 'spread';
    const ends = [edges.filter(({ isUpper }) => !isUpper), edges.filter(({ isUpper }) => isUpper)];
    const [bottom, top] = ends.map((side, end) =>
      (end ? Math.max : Math.min)(...side.map(({ at }) => at)),
    );
    const isLeftOver = (edge: Edge): boolean =>
      edge.at !== (edge.isUpper ? top : bottom) && !cuts.some((cut) => cut.includes(edge));
    return isShared && edges.some(isLeftOver) ? [] : cuts;
  });
}
