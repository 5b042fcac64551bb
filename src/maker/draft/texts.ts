import type { Draft } from './Draft.ts';
import type { Place } from './Place.ts';
import { itemsAt, keysAt, valueAt } from './read.ts';

/** A field of the quiz that holds words for players. */
export interface Text {
  place: Place;
  /** Whether the quiz is unfinished while it is blank. */
  isRequired: boolean;
}

/** The fields of an item that hold words, with `!` after the required ones, and the lists inside it. A lone `!` is an item that is itself a text. */
interface Shape {
  fields: string;
  lists?: Record<string, Shape>;
}

const line = { fields: 'text!' };
const titled = { fields: 'title!' };
const scale = { fields: 'label!' };

const lists: Record<string, Shape> = {
  dimensions: {
    fields: 'label! left right description',
    lists: { bands: { fields: 'title! text' } },
  },
  results: {
    fields:
      'title! tagline summary lore lore2 style risk partyRole growthQuest signatureItem battleHabit',
    lists: {
      sections: { fields: 'title! text!' },
      allies: line,
      rivals: line,
      traits: { fields: '!' },
    },
  },
  questions: {
    fields: 'title prompt!',
    lists: { variants: { fields: 'prompt!' }, options: { fields: 'text! reply' }, scale },
  },
};
const settings: Shape = { fields: 'title! description', lists: { scale, epilogue: line } };
const layout: Shape = {
  fields: '',
  lists: { steps: { fields: 'title! description' }, sections: titled },
};

function textsIn(draft: Draft, item: Place, shape: Shape): Text[] {
  const own = shape.fields
    .split(' ')
    .filter(Boolean)
    .map((field) => ({
      place: field === '!' ? item : ([...item, field.replace('!', '')] as const),
      isRequired: field.endsWith('!'),
    }));
  const inner = Object.entries(shape.lists ?? {}).flatMap(([name, each]) =>
    itemsAt(draft, [...item, name]).flatMap((place) => textsIn(draft, place, each)),
  );
  return [...own, ...inner];
}

/** Every text that a draft has written, blank or not, in the order in which its author meets them. */
export function textsOf(draft: Draft): Text[] {
  return [
    ...textsIn(draft, ['quiz'], settings),
    ...textsIn(draft, ['ui'], layout),
    ...Object.entries(lists).flatMap(([file, shape]) =>
      itemsAt(draft, [file]).flatMap((item) => textsIn(draft, item, shape)),
    ),
    ...keysAt(draft, ['ui', 'fields']).flatMap((id) =>
      textsIn(draft, ['ui', 'fields', id], { fields: 'help label unit' }),
    ),
    ...keysAt(draft, ['ui', 'review']).flatMap((audience) =>
      textsIn(draft, ['ui', 'review', audience], { fields: '', lists: { sections: titled } }),
    ),
  ].filter(({ place }) => typeof valueAt(draft, place) === 'string');
}
