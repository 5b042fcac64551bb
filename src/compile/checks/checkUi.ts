import { testsIn } from '../../engine/branching.ts';
import { audiences, type Layout, type Section } from '../../format/layout.ts';
import type { Question } from '../../engine/question.ts';
import { widgetsFor } from '../../format/widgetTypes.ts';
import { quoted } from '../diagnostic.ts';
import type { JsonFile, Path } from '../files/JsonFile.ts';
import { checkIds } from '../files/readList.ts';
import { suggest } from '../suggest.ts';
import { checkSections } from './checkSections.ts';

interface Scope {
  file: JsonFile;
  /** Of every question, even one with faults of its own. */
  ids: readonly string[];
  questions: ReadonlyMap<string, Question>;
}

function isKnown(id: string, path: Path, { file, ids }: Scope, at?: 'key'): boolean {
  if (ids.includes(id)) return true;
  if (!file.isFull('error'))
    file.report('error', path, `unknown question ${quoted(id)}`, suggest(id, ids), at);
  return false;
}

/** Reports unknown and repeated questions, and gives the place of each of the rest, in order. */
function placesIn(sections: Section[], path: Path, scope: Scope): Map<string, Path> {
  checkIds(scope.file, path, sections);
  const places = new Map<string, Path>();
  const holders = new Map<string, string>();
  for (const [index, section] of sections.entries()) {
    for (const [offset, id] of section.questions.entries()) {
      const place = [...path, index, 'questions', offset];
      const holder = holders.get(id);
      if (holder !== undefined) {
        const message = `${quoted(id)} is already in ${quoted(holder)}`;
        scope.file.report('error', place, message, 'list it once');
      } else if (isKnown(id, place, scope)) {
        places.set(id, place);
        holders.set(id, section.id);
      }
    }
  }
  return places;
}

function checkSteps(steps: Section[], scope: Scope): void {
  const { file, ids, questions } = scope;
  const places = placesIn(steps, ['steps'], scope);
  for (const id of ids.filter((each) => !places.has(each))) {
    file.report('error', ['steps'], `no step asks ${quoted(id)}`, 'add it to one', 'key');
  }
  const later = new Set(places.keys());
  for (const [id, place] of places) {
    later.delete(id);
    const needs = new Set(testsIn(questions.get(id)?.showIf).map(({ question }) => question));
    for (const needed of [...needs].filter((each) => later.has(each))) {
      const message = `${quoted(id)} comes before ${quoted(needed)}, which it depends on`;
      file.report('error', place, message, `move it after ${quoted(needed)}`);
    }
  }
}

function checkFields(fields: NonNullable<Layout['fields']>, scope: Scope): void {
  for (const [id, { widget, unit }] of Object.entries(fields)) {
    const path = ['fields', id];
    const type = isKnown(id, path, scope, 'key') && scope.questions.get(id)?.type;
    if (!type) continue;
    if (widget && !widgetsFor(type).includes(widget)) {
      const message = `${quoted(widget)} cannot ask a ${type} question`;
      scope.file.report('error', [...path, 'widget'], message, suggest('', widgetsFor(type)));
    }
    if (unit && type !== 'number') {
      scope.file.report('warning', [...path, 'unit'], 'only a number has a unit', 'remove it');
    }
  }
}

/** Checks the steps, sections, fields and reviews of `ui.json` against the questions. */
export function checkUi(
  file: JsonFile,
  layout: Layout,
  ids: readonly string[],
  questions: readonly Question[],
): void {
  const { steps, fields = {}, review } = layout;
  checkSections(file, layout, ids);
  const scope = { file, ids, questions: new Map(questions.map((each) => [each.id, each])) };
  if (steps) checkSteps(steps, scope);
  checkFields(fields, scope);
  for (const audience of audiences) {
    const sections = review?.[audience]?.sections;
    if (!sections) continue;
    const path = ['review', audience, 'sections'];
    const places = placesIn(sections, path, scope);
    const unseen = ids.filter((id) => !places.has(id));
    // A reviewer may well be shown less; the one who answered has no other way to check an answer.
    if (audience === 'respondent' && unseen.length > 0) {
      const message = `the respondent cannot review ${unseen.map(quoted).join(', ')}`;
      file.report('warning', path, message, 'add each to a section', 'key');
    }
  }
}
