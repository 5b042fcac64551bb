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

/** A pull towards the right (1) or the left (-1) pole of some dimensions, by their ids. */
export type Leanings = ReadonlyMap<string, 1 | -1>;

/** The lowest and the highest value of something. */
export type Range = readonly [number, number];
