/** One axis that answers move along. A positive score leans to the `right` pole. */
export interface Dimension {
  id: string;
  label: string;
  left: string;
  right: string;
  description?: string;
  leftCode?: string;
  rightCode?: string;
}

/** A total for every dimension, by its id. */
export type Scores = Readonly<Record<string, number>>;

/** The lowest and the highest value of something. */
export type Range = readonly [number, number];
