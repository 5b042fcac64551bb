import type { CSSProperties } from 'react';
import { matchingOf } from '../../engine/matchings/all.ts';
import { inkOn } from '../../format/palette.ts';
import type { Quiz, Result } from '../../format/quiz.ts';

/** A result's hue and, for the plain style, the ground and ink of its card. Traits bring their own colours. */
export function cardColours(quiz: Quiz, { hue }: Result): CSSProperties {
  const { surface, text } = quiz.look.theme;
  const [ground, ink] = matchingOf(quiz).hasResults ? [hue, inkOn(hue)] : [surface, text];
  return { '--hue': hue, '--ground': ground, '--ink': ink } as CSSProperties;
}
