/** Brings a question into view, and puts the focus on its chosen control or else its first. */
export function focusField(form: HTMLElement | null, id: string | undefined): void {
  const fields = [...(form?.querySelectorAll<HTMLElement>('[data-question]') ?? [])];
  const field = fields.find(({ dataset }) => dataset.question === id);
  const control = ['input:checked', 'input, select, textarea', 'button, [tabindex="0"]']
    .map((selector) => field?.querySelector<HTMLElement>(selector))
    .find(Boolean);
  control?.focus({ preventScroll: true });
  // A host's tests may run in jsdom, which cannot scroll.
  field?.scrollIntoView?.({ block: 'nearest' });
}
