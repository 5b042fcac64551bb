import type { KeyboardEvent } from 'react';

/** Arrow keys move the focus among the answers inside an element. They never choose one. */
export function moveFocusWithArrows(event: KeyboardEvent<HTMLElement>): void {
  // A held Enter would otherwise answer one question after another.
  if (event.repeat && event.key === 'Enter') event.preventDefault();
  const right = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    ArrowRight: right,
    ArrowLeft: -right,
  };
  const step = steps[event.key];
  if (!step || event.altKey || event.metaKey || event.ctrlKey) return;
  const answers = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-answer]')];
  const from = answers.findIndex((answer) => answer === event.target);
  if (answers.length === 0) return;
  event.preventDefault();
  answers.at(from < 0 ? Math.min(0, step) : (from + step) % answers.length)?.focus();
}
