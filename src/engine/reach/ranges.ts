import type { Measure } from '../measure.ts';
import { own } from '../own.ts';
import { playableQuestions, type PlayableQuestion } from '../plays.ts';
import { sumWeights, type Weights } from '../question.ts';
import type { Range } from '../dimension.ts';
import type { Rules } from '../rules.ts';

/** Limits that no play can pass. They are exact for a sum, unless the quiz branches or clamps. */
export interface Ranges {
  of(measure: Measure): Range;
  /** One dimension's sum, before any clamp. */
  unclamped(dimension: string): Range;
  /** All the sums, if every question were asked and got the answer that adds most to one dimension. */
  sumsFavouring(dimension: string): Weights;
}

function questionRange(
  { question, possibleAnswers, complete }: PlayableQuestion,
  value: (w: Weights) => number,
): Range {
  if (!complete && 'options' in question) {
    const values = question.options.map(({ weights }) => value(weights));
    const total = (side: typeof Math.min): number => values.reduce((sum, v) => sum + side(v, 0), 0);
    return [total(Math.min), total(Math.max)];
  }
  const values = possibleAnswers.map(({ weights }) => value(weights));
  if (question.showIf || values.length === 0) values.push(0);
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

const add = (a: Range, b: Range): Range => [a[0] + b[0], a[1] + b[1]];

/** Works out how far each measure can go in a quiz. */
export function rangesOf({ dimensions, questions, scoreRange }: Rules): Ranges {
  const playable = playableQuestions(questions);
  const ids = dimensions.map(({ id }) => id);
  const percents = new Set(dimensions.filter(({ percent }) => percent).map(({ id }) => id));
  const known = new Map<string, Range>();

  function unclamped(plus: string[], minus?: string): Range {
    const key = JSON.stringify([plus, minus]);
    const value = (weights: Weights): number =>
      plus.reduce((sum, id) => sum + (own(weights, id) ?? 0), 0) -
      (minus === undefined ? 0 : (own(weights, minus) ?? 0));
    const range =
      known.get(key) ?? playable.map((each) => questionRange(each, value)).reduce(add, [0, 0]);
    known.set(key, range);
    return range;
  }

  function sum(plus: string[], minus?: string): Range {
    const isPercent = (id?: string): boolean => id !== undefined && percents.has(id);
    if (!scoreRange && ![...plus, minus].some(isPercent)) return unclamped(plus, minus);
    const [low, high] = scoreRange ?? [-Infinity, Infinity];
    const clamp = (value: number): number => Math.min(high, Math.max(low, value));
    function score(id: string): Range {
      const [least, most] = unclamped([id]);
      if (isPercent(id)) return least === most ? [50, 50] : [0, 100];
      return [clamp(least), clamp(most)];
    }
    const [least, most] = minus === undefined ? [0, 0] : score(minus);
    return plus.map(score).reduce(add, [-most, -least]);
  }

  let total: Range | undefined;
  let widestGap: number | undefined;
  return {
    unclamped: (id) => unclamped([id]),
    sumsFavouring: (id) =>
      sumWeights(
        playable.map(({ possibleAnswers }) =>
          possibleAnswers.reduce<Weights>(
            (best, { weights }) =>
              (own(weights, id) ?? 0) > (own(best, id) ?? 0) ? weights : best,
            possibleAnswers[0]?.weights ?? {},
          ),
        ),
      ),
    of(measure) {
      switch (measure.of) {
        case 'sum':
          return sum(measure.plus, measure.minus);
        case 'total':
          return (total ??= sum(ids));
        case 'rank':
          return [1, ids.length];
        case 'gap': {
          const [low, high] = sum([measure.dim1], measure.dim2);
          return [Math.max(0, low, -high), Math.max(high, -low)];
        }
        default:
          widestGap ??= Math.max(
            0,
            ...ids.flatMap((first, index) =>
              ids.slice(index + 1).flatMap((second) => sum([first], second).map(Math.abs)),
            ),
          );
          return [0, widestGap];
      }
    },
  };
}
