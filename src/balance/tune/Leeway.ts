import { boundOf } from '../../engine/conditions.ts';
import { tolerance, withoutNoise } from '../../engine/precision.ts';
import type { Rules } from '../../engine/rules.ts';
import { knobsOf, type Knob, type Setting, type Step, type ThresholdKnob } from './knobs.ts';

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
const grains = [1, 0.5, 0.25, 0.1, 0.05, 0.01];

function grainOf(weights: number[], most: number): number {
  const divides = (grain: number): boolean =>
    weights.every((weight) => Number.isInteger(withoutNoise(weight / grain)));
  return grains.find((grain) => grain <= most && divides(grain)) ?? 0.01;
}

/** Which of some weights are the strongest, by value and by magnitude. */
function strongest(weights: number[]): string {
  const [highest, furthest] = [Math.max(...weights), Math.max(...weights.map(Math.abs))];
  return weights.map((each) => +(each === highest) + 2 * +(Math.abs(each) === furthest)).join();
}

function groupOf(knob: Knob): string {
  return knob.kind === 'weight'
    ? `w${knob.question}/${knob.option}`
    : `t${knob.result}/${knob.path}`;
}

/** The changes that keep a quiz's meaning. Every step of the tuner is passed by `allows`. */
export class Leeway {
  readonly knobs: Knob[];
  /** The author's numbers. */
  readonly original: Setting;
  readonly grain: number;
  private readonly limits: Limits;
  /** For each knob, those of the same option or test, itself among them. */
  private readonly siblings: number[][];

  constructor(rules: Rules, limits: Limits) {
    this.limits = limits;
    this.knobs = knobsOf(rules);
    this.original = this.knobs.map(({ value }) => value);
    const weights = this.knobs.flatMap(({ kind, value }) => (kind === 'weight' ? [value] : []));
    this.grain = limits.step ?? grainOf(weights, limits.maxChange || Infinity);
    const groups = new Map<string, number[]>();
    this.siblings = this.knobs.map((knob, index) => {
      const group = groups.get(groupOf(knob)) ?? [];
      groups.set(groupOf(knob), group);
      group.push(index);
      return group;
    });
  }

  /** Whether a step may be taken from a setting. */
  allows(setting: Setting, { knob: index, value }: Step): boolean {
    const knob = this.knobs[index];
    if (!knob || Math.abs(value) > largest) return false;
    const siblings = this.siblings[index] ?? [];
    const next = siblings.map((each) => (each === index ? value : (setting[each] ?? 0)));
    if (knob.kind === 'threshold') return this.allowsThreshold(knob, value, next);
    return (
      Math.sign(value) === Math.sign(knob.value) &&
      Math.abs(value - knob.value) <= this.limits.maxChange + tolerance &&
      strongest(next) === strongest(siblings.map((each) => this.original[each] ?? 0))
    );
  }

  /** The steps worth trying from a setting. Thresholds get long ones too, to cross empty stretches. */
  stepsFrom(setting: Setting): Step[] {
    const reach = this.limits.maxChange / this.grain;
    const weightSizes = [1, 4, 16, 64, 256].filter((size) => size === 1 || size <= reach / 2);
    return this.knobs.flatMap(({ kind, value: written }, knob) => {
      const sizes = kind === 'weight' ? weightSizes : this.thresholdSizes(written);
      return sizes
        .flatMap((size) => [-size, size])
        .map((size) => ({ knob, value: withoutNoise((setting[knob] ?? 0) + size * this.grain) }))
        .concat(setting[knob] === written ? [] : [{ knob, value: written }])
        .filter((step) => this.allows(setting, step));
    });
  }

  /** The steps that undo a change. */
  stepsBack(setting: Setting): Step[] {
    return this.original
      .map((value, knob) => ({ knob, value }))
      .filter((step) => step.value !== setting[step.knob] && this.allows(setting, step));
  }

  /** How much a step adds to what the author must review. Touching a new number costs most. */
  priceOf(setting: Setting, { knob, value }: Step): number {
    const [written = 0, now = 0] = [this.original[knob], setting[knob]];
    if (Math.abs(value - written) < Math.abs(now - written)) return 0.3;
    const length = Math.abs(value - now) / Math.max(Math.abs(written), 4 * this.grain);
    return (now === written ? 1 : 0.5) + length;
  }

  private thresholdSizes(written: number): number[] {
    const sizes = [1, 2, 3];
    const longest = Math.max(16, Math.abs(written) / this.grain);
    for (let size = 5; size <= longest; size = Math.round(size * 1.5)) sizes.push(size);
    return sizes;
  }

  /** A threshold keeps its sign, and a range stays a range. */
  private allowsThreshold(
    knob: ThresholdKnob,
    value: number,
    [min = 0, max = Infinity]: number[],
  ): boolean {
    if (!this.limits.thresholds || min > max) return false;
    if (value === knob.value) return true;
    if (min === max || value * knob.value < 0) return false;
    const { measure, high } = boundOf(knob.test);
    if (measure.of === 'sum' || measure.of === 'total') return true;
    // A distance is never below 0, so "0 or more" would be no condition at all.
    return high === Infinity ? value > 0 : value >= 0;
  }
}
