import type { CSSProperties } from 'react';
import type { Answer } from '../../engine/question.ts';
import type { Choice } from '../question/choiceType.ts';

/** What makes a list of choices a grid of tiles, if any has a picture. Its rows come out even. */
export function tileAttributes(choices: Choice<Answer>[]): {
  'data-tiles'?: '';
  style?: CSSProperties;
} {
  if (!choices.some(({ image }) => image)) return {};
  const { length } = choices;
  const wide = Math.ceil(length / Math.ceil(length / (length > 12 || length % 5 === 0 ? 5 : 4)));
  const style = { '--og-narrow': length > 8 ? 3 : 2, '--og-wide': wide } as CSSProperties;
  return { 'data-tiles': '', style };
}
