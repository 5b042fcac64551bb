import type { Condition, Test } from '../../engine/conditions.ts';
import type { Question, Weights } from '../../engine/question.ts';
import type { Rules } from '../../engine/rules.ts';

/** A weight that is not 0. Likert and yes-or-no questions have no `option`. */
export interface WeightKnob {
  kind: 'weight';
  question: number;
  option?: number;
  dimension: string;
  value: number;
}

/** A number in a condition. `path` leads to the test through `conditions` and each `of`. */
export interface ThresholdKnob {
  kind: 'threshold';
  result: number;
  path: number[];
  test: Test;
  field: 'value' | 'min' | 'max';
  value: number;
}

/** A number that the tuner could change. Ranks and priorities are none. */
export type Knob = WeightKnob | ThresholdKnob;

/** A value for each knob of a quiz, in the order of `knobsOf`. */
export type Setting = readonly number[];

/** One knob, by its index, turned to a new value. */
export interface Step {
  knob: number;
  value: number;
}

/** Copies a quiz's rules, with every knob as `turn` gives it. */
function mapKnobs(rules: Rules, turn: (knob: Knob) => number): Rules {
  const weigh = (weights: Weights, question: number, option?: number): Weights =>
    Object.fromEntries(
      Object.entries(weights).map(([dimension, value]) => [
        dimension,
        value && turn({ kind: 'weight', question, option, dimension, value }),
      ]),
    );
  const questions = rules.questions.map((question, index): Question => {
    if ('weights' in question) return { ...question, weights: weigh(question.weights, index) };
    if (!('options' in question)) return question;
    const options = question.options.map((option, at) => ({
      ...option,
      weights: weigh(option.weights, index, at),
    }));
    return { ...question, options };
  });

  const bound = (test: Condition, result: number, path: number[]): Condition => {
    if ('of' in test) {
      return { ...test, of: test.of.map((part, at) => bound(part, result, [...path, at])) };
    }
    const at = (field: ThresholdKnob['field'], value: number): number =>
      turn({ kind: 'threshold', result, path, test, field, value });
    if ('value' in test) return { ...test, value: at('value', test.value) };
    if ('min' in test) return { ...test, min: at('min', test.min), max: at('max', test.max) };
    return test;
  };
  const results = rules.results.map((result, index) => ({
    ...result,
    conditions: result.conditions.map((condition, at) => bound(condition, index, [at])),
  }));
  return { ...rules, questions, results };
}

/** Every knob of a quiz: the weights, then the thresholds, in file order. */
export function knobsOf(rules: Rules): Knob[] {
  const knobs: Knob[] = [];
  mapKnobs(rules, (knob) => {
    knobs.push(knob);
    return knob.value;
  });
  return knobs;
}

/** The same quiz with other numbers. */
export function withSetting(rules: Rules, setting: Setting): Rules {
  let next = 0;
  return mapKnobs(rules, ({ value }) => setting[next++] ?? value);
}

/** A setting after some steps. */
export function afterSteps(setting: Setting, steps: readonly Step[]): Setting {
  const next = [...setting];
  for (const { knob, value } of steps) next[knob] = value;
  return next;
}
