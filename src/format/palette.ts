/**
 * The plain style's colours: a ground, and the dark, bright and pale that are printed on it.
 * Neighbours differ in both hue and lightness, so that no two cards side by side look alike.
 */
export const palette: readonly (readonly [string, string, string, string])[] = [
  ['#ff6038', '#5c1210', '#ffc23d', '#ffe9d2'],
  ['#2444d6', '#101a5e', '#ff8552', '#d6e4ff'],
  ['#ffc933', '#3d1f12', '#f2502c', '#fff6dc'],
  ['#0e624a', '#07332a', '#c8ec5a', '#fbe3cf'],
  ['#ffaac7', '#6e0f3a', '#f0402a', '#fff1e8'],
  ['#4d2578', '#26103f', '#ffb52e', '#e2cbff'],
  ['#6fd8d0', '#08434d', '#ff6b4a', '#f1fff7'],
  ['#ad1a3e', '#520a21', '#ff9f5a', '#ffdfe0'],
  ['#cbe655', '#17452b', '#7a5cf0', '#fbffe6'],
  ['#1b3866', '#0c1a33', '#ff7566', '#a9e0f2'],
  ['#ff9838', '#52193a', '#2f52e0', '#fff0d6'],
  ['#bba7ff', '#2d1a78', '#ffe14d', '#f7f2ff'],
];

/** Black or white, whichever reads better on a `#rrggbb`. It always reaches a contrast of 4.5 to 1. */
export function inkOn(colour: string): string {
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, channel) => {
    const value = parseInt(colour.slice(1 + channel * 2, 3 + channel * 2), 16) / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);
  return luminance > 0.179 ? '#000000' : '#ffffff';
}
