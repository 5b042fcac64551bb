import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lightlyEscaped } from './dataUrl.ts';

const head = 'data:image/svg+xml;charset=utf-8,';

test('a lightly escaped address holds the same text', async () => {
  const pieces = fc.oneof(
    fc.constantFrom(...'%#?\t\n\r "<', '%41'),
    fc.string({ unit: 'grapheme' }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(pieces), async (texts) => {
      const markup = `<p>${texts.join('')}</p>`;
      const response = await fetch(lightlyEscaped(head + encodeURIComponent(markup)));
      expect(await response.text()).toBe(markup);
    }),
  );
  expect(lightlyEscaped(`${head}%3Ca%20b%3E`)).toBe(`${head}<a b>`);
});
