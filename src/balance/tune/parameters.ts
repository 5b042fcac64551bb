import type { Condition } from '../../engine/conditions.ts';
import type { Parameter, ThresholdParameter } from '../../engine/parameter.ts';
import type { Question, Weights } from '../../engine/question.ts';
import type { Rules } from '../../engine/rules.ts';

/** A value for each parameter of a quiz, in the order of `parametersOf`. */
export type ParameterValues = readonly number[];

/** A new value for one parameter, which is named by its index. */
export interface Step {
  parameter: number;
  value: number;
  /** The other thresholds of the same cut, which move with it. */
  along?: readonly Step[];
}

/** Copies a quiz's rules, with every parameter set to what `valueOf` gives. */
function mapParameters(rules: Rules, valueOf: (parameter: Parameter) => number): Rules {
  const weigh = (weights: Weights, question: number, option?: number): Weights =>
    Object.fromEntries(
      Object.entries(weights).map(([dimension, value]) => [
        dimension,
        value && valueOf({ kind: 'weight', question, option, dimension, value }),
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
    const at = (field: ThresholdParameter['field'], value: number): number =>
      valueOf({ kind: 'threshold', result, path, test, field, value });
    if ('value' in test) return { ...test, value: at('value', test.value) };
    if ('min' in test) return { ...test, min: at('min', test.min), max: at('max', test.max) };
    return test;
  };
  const results = rules.results.map((result, index) => ({
    ...result,
    conditions: result.conditions.map((condition, at) => bound(condition, index, [at])),
    ...(result.profile && {
      profile: Object.fromEntries(
        Object.entries(result.profile).map(([dimension, value]) => [
          dimension,
          valueOf({ kind: 'profile', result: index, dimension, value }),
        ]),
      ),
    }),
  }));
  return { ...rules, questions, results };
}

/** Every parameter of a quiz: the weights, then the thresholds and profiles, in file order. */
export function parametersOf(rules: Rules): Parameter[] {
  const parameters: Parameter[] = [];
  mapParameters(rules, (parameter) => {
    parameters.push(parameter);
    return parameter.value;
  });
  return parameters;
}

/** The same quiz with other numbers. */
export function withValues(rules: Rules, values: ParameterValues): Rules {
  let next = 0;
  return mapParameters(rules, ({ value }) => values[next++] ?? value);
}

/** The values after some steps. */
export function afterSteps(values: ParameterValues, steps: readonly Step[]): ParameterValues {
  const next = [...values];
  for (const step of steps) {
    for (const { parameter, value } of [step, ...(step.along ?? [])]) next[parameter] = value;
  }
  return next;
}
