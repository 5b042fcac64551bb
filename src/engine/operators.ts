import type { Bound, Measure } from './measure.ts';

/** Every field that an operator can take. */
export interface Fields {
  dim: string;
  dim1: string;
  dim2: string;
  dims: string[];
  value: number;
  rank: number;
  min: number;
  max: number;
}

/** One kind of condition: what it reads, when it holds, and how that is put to a player. */
export interface Operator<F extends keyof Fields = keyof Fields> {
  fields: readonly F[];
  bound(fields: Pick<Fields, F>): Bound;
  /**
   * Said of a player for whom it holds. `{actual}` is the value of the bound's measure. `{first}`,
   * `{second}` and `{last}` are the dimensions at those ranks, and `{dims}` is by default all of them.
   */
  met: string;
  /** Completes "It asks for …". */
  asks: string;
}

const operator = <F extends keyof Fields>(definition: Operator<F>): Operator<F> => definition;

const between = (measure: Measure, low: number, high: number): Bound => ({ measure, low, high });
const atLeast = (measure: Measure, low: number): Bound => between(measure, low, Infinity);
const atMost = (measure: Measure, high: number): Bound => between(measure, -Infinity, high);
const sum = (plus: string[], minus?: string): Measure => ({ of: 'sum', plus, minus });
const rankOf = (dim: string): Measure => ({ of: 'rank', dim });

const min = operator({
  fields: ['dim', 'value'],
  bound: ({ dim, value }) => atLeast(sum([dim]), value),
  met: 'You scored {actual} in {dim}, and {value} is enough.',
  asks: '{dim} at {value} or more',
});

/** Every operator but `any` and `all`, by the `type` that names it in a quiz. */
export const operators = {
  min,
  max_ge: min,
  max_le: operator({
    fields: ['dim', 'value'],
    bound: ({ dim, value }) => atMost(sum([dim]), value),
    met: 'You scored {actual} in {dim}, within the limit of {value}.',
    asks: '{dim} at {value} or less',
  }),
  diff_greater: operator({
    fields: ['dim1', 'dim2', 'value'],
    bound: ({ dim1, dim2, value }) => ({ ...atLeast(sum([dim1], dim2), value), open: true }),
    met: 'Your score in {dim1} minus your score in {dim2} is {actual}, which is more than {value}.',
    asks: '{dim1} more than {value} ahead of {dim2}',
  }),
  diff_abs_lte: operator({
    fields: ['dim1', 'dim2', 'value'],
    bound: ({ dim1, dim2, value }) => atMost({ of: 'gap', dim1, dim2 }, value),
    met: '{dim1} and {dim2} are {actual} {actual|point|points} apart, close enough to count as a pair.',
    asks: '{dim1} and {dim2} within {value} {value|point|points} of each other',
  }),
  top_is: operator({
    fields: ['dim'],
    bound: ({ dim }) => between(rankOf(dim), 1, 1),
    met: 'You scored highest in {dim}.',
    asks: '{dim} in first place',
  }),
  not_top_is: operator({
    fields: ['dim'],
    bound: ({ dim }) => atLeast(rankOf(dim), 2),
    met: 'You scored higher in {first} than in {dim}.',
    asks: 'something other than {dim} in first place',
  }),
  rank_is: operator({
    fields: ['dim', 'rank'],
    bound: ({ dim, rank }) => between(rankOf(dim), rank, rank),
    met: 'Your score in {dim} ranks number {rank}.',
    asks: '{dim} at number {rank}',
  }),
  rank_lte: operator({
    fields: ['dim', 'rank'],
    bound: ({ dim, rank }) => between(rankOf(dim), 1, rank),
    met: 'Your score in {dim} is in your top {rank}.',
    asks: '{dim} in your top {rank}',
  }),
  top_diff_gte: operator({
    fields: ['value'],
    bound: ({ value }) => atLeast({ of: 'lead' }, value),
    met: 'You scored highest in {first}, {actual} {actual|point|points} ahead of {second}.',
    asks: 'a lead of {value} {value|point|points} or more for your highest score',
  }),
  top_diff_lte: operator({
    fields: ['value'],
    bound: ({ value }) => atMost({ of: 'lead' }, value),
    met: 'Your lead in {first} over {second} is {actual} {actual|point|points}, within the limit of {value}.',
    asks: 'your top two within {value} {value|point|points} of each other',
  }),
  total_min: operator({
    fields: ['value'],
    bound: ({ value }) => atLeast({ of: 'total' }, value),
    met: 'Your scores in {dims} add up to {actual}, and {value} is enough.',
    asks: 'a total of {value} or more',
  }),
  total_max: operator({
    fields: ['value'],
    bound: ({ value }) => atMost({ of: 'total' }, value),
    met: 'Your scores in {dims} add up to {actual}, within the limit of {value}.',
    asks: 'a total of {value} or less',
  }),
  sum_min: operator({
    fields: ['dims', 'value'],
    bound: ({ dims, value }) => atLeast(sum(dims), value),
    met: 'Your scores in {dims} add up to {actual}, and {value} is enough.',
    asks: '{dims} adding up to {value} or more',
  }),
  sum_max: operator({
    fields: ['dims', 'value'],
    bound: ({ dims, value }) => atMost(sum(dims), value),
    met: 'Your scores in {dims} add up to {actual}, within the limit of {value}.',
    asks: '{dims} adding up to {value} or less',
  }),
  spread_between: operator({
    fields: ['min', 'max'],
    bound: ({ min, max }) => between({ of: 'spread' }, min, max),
    met: 'Your scores span {actual} {actual|point|points}, from {last} up to {first}.',
    asks: 'a gap of at least {min} and at most {max} between your highest score and your lowest',
  }),
};

/** The `type` of a condition that tests scores directly. */
export type OperatorName = keyof typeof operators;
