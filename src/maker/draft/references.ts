import type { Draft } from './Draft.ts';
import { localeFiles } from './openDocument.ts';
import { parentOf, type Place } from './Place.ts';
import { idAt, itemsAt, kindOf, nameAt, valueAt } from './read.ts';
import { translationOf } from './translationOf.ts';

/** A mention of an item's id somewhere else in the quiz. */
export interface Reference {
  place: Place;
  /** Whether the id is the name of the field at `place`, and not its value. */
  isKey?: boolean;
  /** What goes when the item does. A condition has none: only its author knows what it should say. */
  dependent?: Place;
}

type Finder = (draft: Draft, id: string, item: Place) => Reference[];

/** The tests of a condition, through all its groups. */
function testsIn(draft: Draft, condition: Place): Place[] {
  const of: Place = [...condition, 'of'];
  const parts = valueAt(draft, of);
  if (parts === undefined) return [condition];
  return (Array.isArray(parts) ? itemsAt(draft, of) : [of]).flatMap((part) => testsIn(draft, part));
}

const within = (draft: Draft, items: Place[], ...fields: string[]): Place[] =>
  items.flatMap((item) => fields.flatMap((field) => itemsAt(draft, [...item, field])));
const fieldsOf = (items: Place[], ...fields: string[]): Place[] =>
  items.flatMap((item) => fields.map((field): Place => [...item, field]));
const naming = (draft: Draft, id: string, places: Place[]): Place[] =>
  places.filter((place) => nameAt(draft, place) === id);
const asKeys = (draft: Draft, places: Place[]): Reference[] =>
  places
    .filter((place) => valueAt(draft, place) !== undefined)
    .map((place) => ({ place, isKey: true, dependent: place }));
const removable = (place: Place): Reference => ({ place, dependent: place });

/** Every test of an earlier answer that names a question. */
function testsOf(draft: Draft, id: string): Place[] {
  const questions = itemsAt(draft, ['questions']);
  return [
    ...fieldsOf(questions, 'showIf'),
    ...fieldsOf(
      [...within(draft, questions, 'variants'), ...itemsAt(draft, ['quiz', 'epilogue'])],
      'when',
    ),
  ]
    .flatMap((condition) => testsIn(draft, condition))
    .filter((test) => nameAt(draft, [...test, 'question']) === id);
}

/** The points and targets of a trait, or of a result in a quiz whose answers vote. */
function scoresOf(draft: Draft, id: string): Reference[] {
  const questions = itemsAt(draft, ['questions']);
  const options = within(draft, questions, 'options');
  const tables = [
    ...fieldsOf([...questions, ...options], 'weights'),
    ...fieldsOf(itemsAt(draft, ['results']), 'profile', 'showcaseScores'),
  ];
  return [
    ...asKeys(draft, fieldsOf(tables, id)),
    ...naming(draft, id, fieldsOf(options, 'result')).map(removable),
  ];
}

const finders: Record<string, Finder> = {
  results(draft, id) {
    const relations = within(draft, itemsAt(draft, ['results']), 'allies', 'rivals');
    const named = naming(draft, id, fieldsOf(relations, 'result'));
    return [
      ...(kindOf(draft).scoresResults ? scoresOf(draft, id) : []),
      ...named.map((place) => ({ place, dependent: parentOf(place) })),
      ...named.flatMap((place) => translationsOf(draft, parentOf(place))),
    ];
  },
  dimensions(draft, id) {
    const tests = within(draft, itemsAt(draft, ['results']), 'conditions').flatMap((condition) =>
      testsIn(draft, condition),
    );
    const operands = [
      ...fieldsOf(tests, 'dim', 'dim1', 'dim2', 'a', 'b'),
      ...within(draft, tests, 'dims'),
    ];
    return [
      ...scoresOf(draft, id),
      ...naming(draft, id, fieldsOf(itemsAt(draft, ['dimensions']), 'parent')).map(removable),
      ...naming(draft, id, operands).map((place) => ({ place })),
    ];
  },
  questions(draft, id) {
    const reviews = fieldsOf([['ui', 'review']], 'respondent', 'reviewer');
    const sections = [...itemsAt(draft, ['ui', 'steps']), ...within(draft, reviews, 'sections')];
    const starts = fieldsOf(itemsAt(draft, ['ui', 'sections']), 'from');
    const files = ['ui', ...localeFiles(draft)];
    return [
      ...[...fieldsOf(testsOf(draft, id), 'question'), ...naming(draft, id, starts)].map(
        (place) => ({ place }),
      ),
      ...naming(draft, id, within(draft, sections, 'questions')).map(removable),
      ...asKeys(
        draft,
        files.map((file) => [file, 'fields', id]),
      ),
    ];
  },
  options(draft, id, option) {
    const question = parentOf(parentOf(option));
    const tests = testsOf(draft, idAt(draft, question));
    const formerly = fieldsOf(within(draft, [question], 'formerly'), 'options');
    const values = [...fieldsOf(tests, 'value'), ...within(draft, tests, 'values')];
    return [
      ...naming(draft, id, values).map((place) => ({ place })),
      ...asKeys(draft, fieldsOf(formerly, id)),
      ...translationsOf(draft, [...option, 'reply']),
    ];
  },
};

function translationsOf(draft: Draft, place: Place): Reference[] {
  const steps = translationOf(draft, place);
  return asKeys(
    draft,
    localeFiles(draft).map((file) => [file, ...steps]),
  );
}

/** All that mentions an item: a result, a trait, a question, an answer, or anything translated. */
export function referencesTo(draft: Draft, item: Place): Reference[] {
  const list = String(item.at(-2));
  const found = Object.hasOwn(finders, list) ? finders[list]?.(draft, idAt(draft, item), item) : [];
  return [...(found ?? []), ...translationsOf(draft, item)];
}
