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

/** One kind of condition: what it reads, and when it holds. Its two phrases are in `words/`. */
export interface Operator<F extends keyof Fields = keyof Fields> {
  fields: readonly F[];
  bound(fields: Pick<Fields, F>): Bound;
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
});

/** Every operator but `any` and `all`, by the `type` that names it in a quiz. */
export const operators = {
  min,
  max_ge: min,
  max_le: operator({
    fields: ['dim', 'value'],
    bound: ({ dim, value }) => atMost(sum([dim]), value),
  }),
  diff_greater: operator({
    fields: ['dim1', 'dim2', 'value'],
    bound: ({ dim1, dim2, value }) => ({ ...atLeast(sum([dim1], dim2), value), open: true }),
  }),
  diff_abs_lte: operator({
    fields: ['dim1', 'dim2', 'value'],
    bound: ({ dim1, dim2, value }) => atMost({ of: 'gap', dim1, dim2 }, value),
  }),
  top_is: operator({
    fields: ['dim'],
    bound: ({ dim }) => between(rankOf(dim), 1, 1),
  }),
  not_top_is: operator({
    fields: ['dim'],
    bound: ({ dim }) => atLeast(rankOf(dim), 2),
  }),
  rank_is: operator({
    fields: ['dim', 'rank'],
    bound: ({ dim, rank }) => between(rankOf(dim), rank, rank),
  }),
  rank_lte: operator({
    fields: ['dim', 'rank'],
    bound: ({ dim, rank }) => between(rankOf(dim), 1, rank),
  }),
  top_diff_gte: operator({
    fields: ['value'],
    bound: ({ value }) => atLeast({ of: 'lead' }, value),
  }),
  top_diff_lte: operator({
    fields: ['value'],
    bound: ({ value }) => atMost({ of: 'lead' }, value),
  }),
  total_min: operator({
    fields: ['value'],
    bound: ({ value }) => atLeast({ of: 'total' }, value),
  }),
  total_max: operator({
    fields: ['value'],
    bound: ({ value }) => atMost({ of: 'total' }, value),
  }),
  sum_min: operator({
    fields: ['dims', 'value'],
    bound: ({ dims, value }) => atLeast(sum(dims), value),
  }),
  sum_max: operator({
    fields: ['dims', 'value'],
    bound: ({ dims, value }) => atMost(sum(dims), value),
  }),
  spread_between: operator({
    fields: ['min', 'max'],
    bound: ({ min, max }) => between({ of: 'spread' }, min, max),
  }),
};

/** The `type` of a condition that tests scores directly. */
export type OperatorName = keyof typeof operators;
