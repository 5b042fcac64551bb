function memoryStorage(): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

/** Brings an element into view by the shortest way. The browser's own method scrolls the maker too. */
function scrollFrameTo(this: Element, options?: boolean | ScrollIntoViewOptions): void {
  const { top, bottom } = this.getBoundingClientRect();
  const { scrollMarginTop, scrollMarginBottom } = getComputedStyle(this);
  const above = top - parseFloat(scrollMarginTop);
  const below = bottom + parseFloat(scrollMarginBottom) - innerHeight;
  const behavior = typeof options === 'object' ? options.behavior : undefined;
  scrollBy({ top: Math.min(above, Math.max(0, below)), behavior });
}

/**
 * The site's pages take the window for their own. This keeps them from reaching past the frame:
 * what they store lasts only as long as it does, and they move the focus only when it is inside.
 */
export function confineFrame(): void {
  for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { value: memoryStorage() });

  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
  Element.prototype.scrollIntoView = scrollFrameTo;
}
