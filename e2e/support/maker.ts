/** A button by its whole name, or by a pattern. */
export const button = (page, name) =>
  page.getByRole('button', { name, exact: typeof name === 'string' });

/** Opens one of the editor's sections. */
export const openSection = (page, name) =>
  button(page.getByRole('navigation'), new RegExp(`^${name}`)).click();
