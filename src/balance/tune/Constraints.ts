import { boundOf } from '../../engine/conditions.ts';
import { tolerance, withoutNoise } from '../../engine/precision.ts';
import type { Rules } from '../../engine/rules.ts';
import {
  parametersOf,
  type Parameter,
  type ParameterValues,
  type Step,
  type ThresholdParameter,
} from './parameters.ts';

/** What the author lets the tuner touch. */
export interface Limits {
  /** The most that a weight may move. */
  maxChange: number;
  /** Whether thresholds may move. */
  thresholds: boolean;
  /** The smallest change. Without it, numbers stay as round as the quiz's weights are. */
  step?: number;
}

/** The largest number that a quiz may hold. */
const largest = 1_000_000;
const units = [1, 0.5, 0.25, 0.1, 0.05, 0.01];

function unitOf(weights: number[], most: number): number {
  const divides = (unit: number): boolean =>
    weights.every((weight) => Number.isInteger(withoutNoise(weight / unit)));
  return units.find((unit) => unit <= most && divides(unit)) ?? 0.01;
}

/** Which of some weights are the strongest, by value and by magnitude. */
function strongest(weights: number[]): string {
  const [highest, furthest] = [Math.max(...weights), Math.max(...weights.map(Math.abs))];
  return weights.map((each) => +(each === highest) + 2 * +(Math.abs(each) === furthest)).join();
}

function groupOf(parameter: Parameter): string {
  return parameter.kind === 'weight'
    ? `w${parameter.question}/${parameter.option}`
    : `t${parameter.result}/${parameter.path}`;
}

/** Which changes keep a quiz's meaning. The tuner takes no step unless `allows` accepts it. */
export class Constraints {
  readonly parameters: Parameter[];
  /** The author's numbers. */
  readonly original: ParameterValues;
  /** The smallest change. Every step is a multiple of it. */
  readonly unit: number;
  private readonly limits: Limits;
  /** For each parameter, those of the same option or test, itself among them. */
  private readonly siblings: number[][];

  constructor(rules: Rules, limits: Limits) {
    this.limits = limits;
    this.parameters = parametersOf(rules);
    this.original = this.parameters.map(({ value }) => value);
    const weights = this.parameters.flatMap(({ kind, value }) =>
      kind === 'weight' ? [value] : [],
    );
    this.unit = limits.step ?? unitOf(weights, limits.maxChange || Infinity);
    const groups = new Map<string, number[]>();
    this.siblings = this.parameters.map((parameter, index) => {
      const group = groups.get(groupOf(parameter)) ?? [];
      groups.set(groupOf(parameter), group);
      group.push(index);
      return group;
    });
  }

  /** Whether a step may be taken from these values. */
  allows(values: ParameterValues, { parameter: index, value }: Step): boolean {
    const parameter = this.parameters[index];
    if (!parameter || Math.abs(value) > largest) return false;
    const siblings = this.siblings[index] ?? [];
    const next = siblings.map((each) => (each === index ? value : (values[each] ?? 0)));
    if (parameter.kind === 'threshold') return this.allowsThreshold(parameter, value, next);
    return (
      Math.sign(value) === Math.sign(parameter.value) &&
      Math.abs(value - parameter.value) <= this.limits.maxChange + tolerance &&
      strongest(next) === strongest(siblings.map((each) => this.original[each] ?? 0))
    );
  }

  /** The steps worth trying. Thresholds get long ones too, to cross ranges where no play scores. */
  stepsFrom(values: ParameterValues): Step[] {
    const reach = this.limits.maxChange / this.unit;
    const weightSizes = [1, 4, 16, 64, 256].filter((size) => size === 1 || size <= reach / 2);
    return this.parameters.flatMap(({ kind, value: written }, parameter) => {
      const sizes = kind === 'weight' ? weightSizes : this.thresholdSizes(written);
      return sizes
        .flatMap((size) => [-size, size])
        .map((size) => ({
          parameter,
          value: withoutNoise((values[parameter] ?? 0) + size * this.unit),
        }))
        .concat(values[parameter] === written ? [] : [{ parameter, value: written }])
        .filter((step) => this.allows(values, step));
    });
  }

  /** The steps that undo a change. */
  stepsBack(values: ParameterValues): Step[] {
    return this.original
      .map((value, parameter) => ({ parameter, value }))
      .filter((step) => step.value !== values[step.parameter] && this.allows(values, step));
  }

  /** How much a step adds to what the author must review. Touching a new number costs most. */
  costOf(values: ParameterValues, { parameter, value }: Step): number {
    const [written = 0, now = 0] = [this.original[parameter], values[parameter]];
    if (Math.abs(value - written) < Math.abs(now - written)) return 0.3;
    const length = Math.abs(value - now) / Math.max(Math.abs(written), 4 * this.unit);
    return (now === written ? 1 : 0.5) + length;
  }

  private thresholdSizes(written: number): number[] {
    const sizes = [1, 2, 3];
    const longest = Math.max(16, Math.abs(written) / this.unit);
    for (let size = 5; size <= longest; size = Math.round(size * 1.5)) sizes.push(size);
    return sizes;
  }

  /** A threshold keeps its sign, and a range stays a range. */
  private allowsThreshold(
    parameter: ThresholdParameter,
    value: number,
    [min = 0, max = Infinity]: number[],
  ): boolean {
    if (!this.limits.thresholds || min > max) return false;
    if (value === parameter.value) return true;
    if (min === max || value * parameter.value < 0) return false;
    const { measure, high } = boundOf(parameter.test);
    if (measure.of === 'sum' || measure.of === 'total') return true;
    // A distance is never below 0, so "0 or more" would be no condition at all.
    return high === Infinity ? value > 0 : value >= 0;
  }
}
