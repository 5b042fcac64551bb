import type { UsedFaces } from './fontCss.ts';
import type { Box } from './pixels.ts';

/** The side of one letter's square, and so the strip's height. */
export const stripHeight = 36;

/**
 * Adds a strip under an element with a black letter on white in each face, and gives their squares.
 * Its own words cannot prove a font: whatever is behind them may look like ink.
 */
export function addProofStrip(element: HTMLElement, faces: UsedFaces): Box[] {
  const top = element.offsetHeight;
  const samples = [...faces].flatMap(([{ style }, letters]) => {
    const letter = /[\p{L}\p{N}]/u.exec(letters) ?? /[\p{P}\p{S}]/u.exec(letters);
    return letter ? { style, letter: letter[0] } : [];
  });
  return samples.map(({ style, letter }, index) => {
    const left = index * stripHeight;
    const square = element.appendChild(document.createElement('div'));
    square.textContent = letter;
    square.style.cssText = `position:absolute;left:${left}px;top:${top}px;width:${stripHeight}px;height:${stripHeight}px;overflow:hidden;background:#fff;color:#000;font-size:22px;line-height:1.5;text-align:center`;
    for (const property of ['font-family', 'font-style'])
      square.style.setProperty(property, style.getPropertyValue(property));
    return [left + 2, top + 2, stripHeight - 4, stripHeight - 4];
  });
}
