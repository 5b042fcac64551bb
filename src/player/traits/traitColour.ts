import type { Dimension } from '../../engine/dimension.ts';
import type { Quiz } from '../../format/quiz.ts';

/** Each can be read as text on its scheme's usual surface. */
const colours = {
  dark: ['#f0b94d', '#f0808f', '#b79cf7', '#62b4f0', '#55cfa5', '#f4975a', '#e58fd6', '#b3d160'],
  light: ['#c2500a', '#c72c76', '#7347cf', '#1670b8', '#0b7d5c', '#8f6a00', '#a236b0', '#5a7a0c'],
};

/** The colour of a trait, which its facets share. */
export function traitColour({ dimensions, look }: Quiz, { id, parent = id }: Dimension): string {
  const place = dimensions.filter((each) => !each.parent).findIndex((each) => each.id === parent);
  const palette = colours[look.theme.scheme];
  return palette[place % palette.length] ?? look.theme.accent;
}
