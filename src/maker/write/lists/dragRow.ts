const edge = 90;

/** Follows a drag of a list's row by its handle, and says where it was dropped. Escape cancels it. */
export function dragRow(
  handle: HTMLElement,
  start: PointerEvent,
  drop: (index: number) => void,
): void {
  const row = handle.closest('li');
  if (start.button !== 0 || !row?.parentElement) return;
  const rows = [...row.parentElement.children] as HTMLElement[];
  const boxes = rows.map((each) => each.getBoundingClientRect());
  const from = rows.indexOf(row);
  const gap = (boxes[1]?.top ?? 0) - (boxes[0]?.bottom ?? 0);
  const room = (boxes[from]?.height ?? 0) + gap;
  const scrolled = scrollY;
  const listening = new AbortController();
  const { signal } = listening;
  let [pointer, to] = [start.clientY, from];

  function follow(): void {
    if (signal.aborted) return;
    const isMoved = Math.abs(pointer - start.clientY) > 4;
    const beyond = Math.min(0, pointer - 2 * edge) + Math.max(0, pointer - innerHeight + edge);
    if (isMoved) scrollBy(0, beyond / 5);
    const y = pointer + scrollY - scrolled;
    to = boxes.filter((box, at) => at !== from && box.top + box.height / 2 < y).length;
    rows.forEach((each, at) => {
      const shift = at > from && at <= to ? -room : at < from && at >= to ? room : 0;
      each.style.translate = `0 ${at === from ? y - start.clientY : shift}px`;
      each.style.transition = at === from ? '' : 'translate 0.15s';
    });
    requestAnimationFrame(follow);
  }
  function end(isDropped: boolean): void {
    listening.abort();
    for (const each of rows) each.removeAttribute('style');
    if (isDropped) drop(to);
  }

  Object.assign(row.style, { position: 'relative', zIndex: 5, opacity: 0.92 });
  handle.setPointerCapture(start.pointerId);
  addEventListener('pointermove', ({ clientY }) => (pointer = clientY), { signal });
  addEventListener('pointerup', () => (follow(), end(true)), { signal });
  addEventListener('pointercancel', () => end(false), { signal });
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), { signal });
  follow();
}
