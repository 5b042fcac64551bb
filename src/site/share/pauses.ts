const elementsToPause = 12;
const mostPauses = 6;

/**
 * html-to-image copies a whole element in one run, and stops for a frame only where it meets a canvas.
 * This hides a few among the element's leaves, so that the copying is spread over several frames.
 */
export function addPauses(element: HTMLElement): void {
  const all = [...element.querySelectorAll('*')];
  const gap = Math.max(elementsToPause, all.length / mostPauses);
  let last = 0;
  for (const [index, each] of all.entries()) {
    // In a leaf, one more child changes nothing that a selector looks at.
    if (index - last < gap || !each.matches('div, span, p') || each.firstElementChild) continue;
    each.append(
      Object.assign(document.createElement('canvas'), { width: 1, height: 1, hidden: true }),
    );
    last = index;
  }
}
