import type { Layout } from '../../format/layout.ts';
import { quoted } from '../diagnostic.ts';
import type { JsonFile } from '../files/JsonFile.ts';
import { checkIds } from '../files/readList.ts';
import { suggest } from '../suggest.ts';

/** Checks that sections cover the questions in order, and that nothing competes with `steps`. */
export function checkSections(file: JsonFile, layout: Layout, ids: readonly string[]): void {
  for (const field of ['perScreen', 'sections'] as const) {
    if (!layout.steps || !layout[field]) continue;
    const message = `${quoted(field)} cannot be used with \`steps\`, which name their own screens`;
    file.report('error', [field], message, 'remove one of them', 'key');
  }
  const { sections = [] } = layout;
  checkIds(file, ['sections'], sections);
  let latest = 0;
  for (const [index, { id, from }] of sections.entries()) {
    const path = ['sections', index, 'from'];
    const start = from === undefined ? 0 : ids.indexOf(from);
    if (from === undefined && index > 0) {
      const fix = 'add `from`, with the id of its first question';
      file.report('error', ['sections', index], `${quoted(id)} does not say where it starts`, fix);
    } else if (start < 0) {
      file.report('error', path, `unknown question ${quoted(from)}`, suggest(from ?? '', ids));
    } else if (index === 0 && start > 0) {
      const message = `no section holds the questions before ${quoted(from)}`;
      file.report('error', path, message, 'remove `from`, or add a section before this one');
    } else if (index > 0 && start <= latest) {
      const message = `${quoted(id)} does not start after the section before it`;
      file.report('error', path, message, 'list sections in the order of questions.json');
    }
    latest = Math.max(latest, start);
  }
}
