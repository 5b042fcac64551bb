import { audiences, type Layout } from '../../format/layout.ts';
import { textFields, type WrittenLocale } from '../schemas/locale.ts';
import type { Translator } from './Translator.ts';

/** The steps, sections, help and reviews of a quiz in another language. */
export function translateLayout(
  layout: Layout,
  words: WrittenLocale,
  translator: Translator,
): Layout {
  const steps = translator.list(layout.steps ?? [], words.steps, ['steps'], (step, own, path) =>
    translator.fields(step, textFields.step, own, path),
  );
  const named = translator.list(
    layout.sections ?? [],
    words.sections,
    ['sections'],
    (section, own, path) => translator.fields(section, ['title'], own, path),
  );
  const fields = translator.list(
    Object.entries(layout.fields ?? {}).map(([id, field]) => ({ id, field })),
    words.fields,
    ['fields'],
    ({ id, field }, own, path) => ({
      id,
      field: translator.fields(field, textFields.field, own, path),
    }),
  );
  const review = { ...layout.review };
  for (const audience of audiences) {
    const written = review[audience];
    const sections = translator.list(
      written?.sections ?? [],
      words.review?.[audience],
      ['review', audience],
      (section, own, path) => translator.fields(section, ['title'], own, path),
    );
    if (written?.sections) review[audience] = { ...written, sections };
  }
  return {
    steps: layout.steps && steps,
    perScreen: layout.perScreen,
    sections: layout.sections && named,
    fields: layout.fields && Object.fromEntries(fields.map(({ id, field }) => [id, field])),
    review: layout.review && review,
  };
}
