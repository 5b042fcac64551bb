import type { OperatorName } from '../../engine/operators.ts';

type Key = `${'met' | 'asks'}.${OperatorName}` | 'asks.ahead' | 'asks.behind';

/**
 * How each operator is put to a player. `met` is said of one for whom it holds: `{actual}` is the value
 * that it measured, `{first}`, `{second}` and `{last}` are the dimensions at those ranks, and `{dims}` is
 * by default all of them. `asks` completes "It asks for …".
 */
export const conditionWords: Record<Key, string> = {
  'met.min': 'You scored {actual} in {dim}, and {value} is enough.',
  'asks.min': '{dim} at {value} or more',
  'met.max_ge': 'You scored {actual} in {dim}, and {value} is enough.',
  'asks.max_ge': '{dim} at {value} or more',
  'met.max_le': 'You scored {actual} in {dim}, within the limit of {value}.',
  'asks.max_le': '{dim} at {value} or less',
  'met.diff_greater':
    'Your score in {dim1} minus your score in {dim2} is {actual}, which is more than {value}.',
  'asks.diff_greater': '{dim1} more than {value} ahead of {dim2}',
  'met.diff_abs_lte':
    '{dim1} and {dim2} are {actual} {actual|point|points} apart, close enough to count as a pair.',
  'asks.diff_abs_lte': '{dim1} and {dim2} within {value} {value|point|points} of each other',
  'met.top_is': 'You scored highest in {dim}.',
  'asks.top_is': '{dim} in first place',
  'met.not_top_is': 'You scored higher in {first} than in {dim}.',
  'asks.not_top_is': 'something other than {dim} in first place',
  'met.rank_is': 'Your score in {dim} ranks number {rank}.',
  'asks.rank_is': '{dim} at number {rank}',
  'met.rank_lte': 'Your score in {dim} is in your top {rank}.',
  'asks.rank_lte': '{dim} in your top {rank}',
  'met.top_diff_gte':
    'You scored highest in {first}, {actual} {actual|point|points} ahead of {second}.',
  'asks.top_diff_gte': 'a lead of {value} {value|point|points} or more for your highest score',
  'met.top_diff_lte':
    'Your lead in {first} over {second} is {actual} {actual|point|points}, within the limit of {value}.',
  'asks.top_diff_lte': 'your top two within {value} {value|point|points} of each other',
  'met.total_min': 'Your scores in {dims} add up to {actual}, and {value} is enough.',
  'asks.total_min': 'a total of {value} or more',
  'met.total_max': 'Your scores in {dims} add up to {actual}, within the limit of {value}.',
  'asks.total_max': 'a total of {value} or less',
  'met.sum_min': 'Your scores in {dims} add up to {actual}, and {value} is enough.',
  'asks.sum_min': '{dims} adding up to {value} or more',
  'met.sum_max': 'Your scores in {dims} add up to {actual}, within the limit of {value}.',
  'asks.sum_max': '{dims} adding up to {value} or less',
  'met.spread_between':
    'Your scores span {actual} {actual|point|points}, from {last} up to {first}.',
  'asks.spread_between':
    'a gap of at least {min} and at most {max} between your highest score and your lowest',
  'asks.ahead': '{dim1} ahead of {dim2}',
  'asks.behind': '{dim1} less than {points} {points|point|points} behind {dim2}',
};
