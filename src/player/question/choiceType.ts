import type { Answer } from '../../engine/question.ts';

/** Something that a player can pick: an option, a point of a scale, or yes or no. */
export interface Choice<T extends Answer = number> {
  /** What is saved when it is picked, wherever in the list it is shown. */
  value: T;
  text: string;
  image?: string;
}
