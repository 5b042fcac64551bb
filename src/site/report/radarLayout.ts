import type { Theme } from '../../format/look.ts';
import { emsOf } from '../layout/emsOf.ts';

/** The size of the radar's picture and of its lettering, in its own units. */
export const radarSize = { width: 330, height: 280, font: 11, line: 13 } as const;

/** A label's lines, and the box that they take up around the radar's centre. */
interface Label {
  lines: string[];
  anchor: 'start' | 'middle' | 'end';
  x: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** How large a radar is, and where its labels go. */
export interface RadarLayout {
  radius: number;
  labels: Label[];
  /** Whether the labels did not fit, so that the axes carry the numbers of the bars. */
  isNumbered: boolean;
}

/** The point at a distance along one of `count` axes, which go clockwise from the top. */
export function radarPoint(index: number, count: number, distance: number): [number, number] {
  const angle = (index / count) * 2 * Math.PI;
  return [Math.sin(angle) * distance, -Math.cos(angle) * distance];
}

/** Breaks a long text at the space that leaves its two lines most even. */
function linesOf(text: string, widthOf: (lines: string[]) => number): string[] {
  if (widthOf([text]) < 60) return [text];
  return [...text.matchAll(/ /g)]
    .map(({ index }) => [text.slice(0, index), text.slice(index + 1)])
    .reduce((best, lines) => (widthOf(lines) < widthOf(best) ? lines : best), [text]);
}

function place(texts: string[], radius: number, font: Theme['bodyFont']): Label[] {
  const widthOf = (lines: string[]): number =>
    Math.max(...lines.map((line) => emsOf(line, font))) * radarSize.font;
  return texts.map((text, index) => {
    const lines = linesOf(text, widthOf);
    const [width, height] = [widthOf(lines), lines.length * radarSize.line];
    const [across, down] = radarPoint(index, texts.length, 1);
    const anchor = Math.abs(across) < 0.1 ? 'middle' : across > 0 ? 'start' : 'end';
    const x = across * (radius + 8);
    const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
    const top = down * (radius + 6 + height / 2) - height / 2;
    return { lines, anchor, x, left, right: left + width, top, bottom: top + height };
  });
}

function fits(labels: Label[]): boolean {
  const isApart = (a: Label, b: Label): boolean =>
    a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top;
  return labels.every(
    (label) =>
      Math.max(-label.left, label.right) <= radarSize.width / 2 &&
      labels.every((other) => other === label || isApart(label, other)),
  );
}

/** The largest radar around which every label fits whole. Failing that, one with numbered axes. */
export function radarLayout(texts: string[], font: Theme['bodyFont']): RadarLayout {
  for (let radius = 100; radius >= 65; radius -= 5) {
    const labels = place(texts, radius, font);
    if (fits(labels)) return { radius, labels, isNumbered: false };
  }
  const numbers = texts.map((_, index) => String(index + 1));
  return { radius: 110, labels: place(numbers, 110, font), isNumbered: true };
}
