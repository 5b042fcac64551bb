/** The questions in a form, each with its id as `data-question`. */
export function fieldsIn(form: HTMLElement | null): HTMLElement[] {
  return [...(form?.querySelectorAll<HTMLElement>('[data-question]') ?? [])];
}

/** A question's chosen control, or else its first. */
export function controlIn(field: HTMLElement | undefined): HTMLElement | null | undefined {
  return ['input:checked', 'input, select, textarea', 'button, [tabindex="0"]']
    .map((selector) => field?.querySelector<HTMLElement>(selector))
    .find(Boolean);
}

/** Brings a question into view, and puts the focus on its control. */
export function focusField(form: HTMLElement | null, id: string | undefined): void {
  const field = fieldsIn(form).find(({ dataset }) => dataset.question === id);
  controlIn(field)?.focus({ preventScroll: true });
  // A host's tests may run in jsdom, which cannot scroll.
  field?.scrollIntoView?.({ block: 'nearest' });
}
