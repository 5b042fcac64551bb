import type { Test } from './conditions.ts';

/** A weight that is not 0. Likert and yes-or-no questions have no `option`. */
export interface WeightParameter {
  kind: 'weight';
  question: number;
  option?: number;
  dimension: string;
  value: number;
}

/** A number in a condition. `path` leads to the test through `conditions` and each `of`. */
export interface ThresholdParameter {
  kind: 'threshold';
  result: number;
  path: number[];
  test: Test;
  field: 'value' | 'min' | 'max';
  value: number;
}

/** A number in a result's profile. */
export interface ProfileParameter {
  kind: 'profile';
  result: number;
  dimension: string;
  value: number;
}

/** A number that the tuner could change. Ranks, priorities, scales and bands never change. */
export type Parameter = WeightParameter | ThresholdParameter | ProfileParameter;

/** One parameter, with its new value. */
export interface Change {
  parameter: Parameter;
  value: number;
}
