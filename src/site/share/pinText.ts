/**
 * html-to-image freezes each box at its measured width, and the drawing may then set a word a hair
 * wider. This keeps text that fitted from breaking onto a new line or ending in an ellipsis.
 */
export function pinText(element: HTMLElement): void {
  const fitting = [...element.querySelectorAll<HTMLElement>('*')].filter((each) => {
    if (each.children.length > 0 || !each.textContent) return false;
    const range = document.createRange();
    range.selectNodeContents(each);
    const [first, ...rest] = range.getClientRects();
    const isOneLine = first && rest.every(({ top }) => top < first.top + first.height / 2);
    return isOneLine && each.scrollWidth <= each.clientWidth;
  });
  for (const { style } of fitting)
    Object.assign(style, { whiteSpace: 'nowrap', overflow: 'visible' });
}
