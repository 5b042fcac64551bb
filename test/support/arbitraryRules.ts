import fc from 'fast-check';
import type { Condition } from '../../src/engine/conditions.ts';
import { operators } from '../../src/engine/operators.ts';
import type { MatchingName, Rules } from '../../src/engine/rules.ts';
import { dimensions, question, result } from './rules.ts';

/** Small, so that ties are common, and often decimal, so that sums carry binary noise. */
const amount = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom(0.1, 0.2, 0.3, -0.1, -0.3, 0.7, 1.5),
);

/** A number to compare a score with, on a plain dimension or on one in percent. */
const score = fc.oneof(amount, amount, fc.constantFrom(25, 50, 66.7, 100));

function conditionOver(ids: string[]): fc.Arbitrary<Condition> {
  const dim = fc.constantFrom(...ids);
  const fields = {
    ...{ dim, dim1: dim, dim2: dim, dims: fc.array(dim, { minLength: 1, maxLength: 3 }) },
    ...{ value: score, min: amount, max: amount, rank: fc.integer({ min: 1, max: 4 }) },
  };
  const tests = Object.entries(operators).map(([type, operator]) =>
    fc.record({
      type: fc.constant(type),
      ...Object.fromEntries(operator.fields.map((field) => [field, fields[field]])),
    }),
  );
  const groupOf = (part) =>
    fc.record({
      type: fc.constantFrom('any', 'all'),
      of: fc.array(part, { minLength: 1, maxLength: 3 }),
    });
  const test = fc.oneof(...tests);
  return fc.oneof(test, test, test, groupOf(fc.oneof(test, groupOf(test))));
}

function questionAt(place: number, ids: string[]) {
  const weights = fc.dictionary(fc.constantFrom(...ids), amount);
  const options = fc.array(fc.record({ text: fc.constant('…'), weights }), {
    minLength: 2,
    maxLength: 3,
  });
  const exclusive = fc.boolean();
  const scale = fc.array(fc.record({ label: fc.constant('…'), value: amount }), {
    minLength: 2,
    maxLength: 4,
  });
  const kind = fc.oneof(
    fc.record({ type: fc.constant('likert'), weights, scale }),
    fc.record({
      type: fc.constant('multi'),
      options: fc.array(fc.record({ text: fc.constant('…'), weights, exclusive }), {
        minLength: 2,
        maxLength: 3,
      }),
      max: fc.constantFrom(undefined, 1, 2),
    }),
    fc.record({ type: fc.constantFrom('choice', 'choice', 'multi'), options }),
    fc.record({ type: fc.constantFrom('likert', 'boolean'), weights }),
    fc
      .record({ type: fc.constantFrom('choice', 'number'), options })
      .map((each) => (each.type === 'number' ? { type: 'number' } : each)),
  );
  const test = fc.record({
    type: fc.constantFrom('equals', 'gt', 'lte', 'includes', 'answered'),
    question: fc.nat(Math.max(0, place - 1)).map((earlier) => `q${earlier}`),
    value: fc.nat(2),
  });
  const showIf = fc.oneof(
    test,
    fc.record({ type: fc.constant('not'), of: test }),
    fc.record({ type: fc.constantFrom('any', 'all'), of: fc.tuple(test, test) }),
  );
  return fc
    .tuple(kind, fc.boolean(), fc.option(showIf, { nil: undefined, freq: 2 }))
    .map(([fields, required, branch]) =>
      question(`q${place}`, { ...fields, required, showIf: place > 0 ? branch : undefined }),
    );
}

/** One dimension for each result. Of many results, only a few get votes. */
function votesRules(count: number, length: number): fc.Arbitrary<Rules> {
  const ids = Array.from({ length: count }, (_, at) => `r${at}`);
  const voted = [...new Set([...ids.slice(0, 2), ...ids.slice(-2)])];
  return fc.record({
    matching: fc.constant('votes'),
    dimensions: fc.constant(ids.map((id) => ({ id, label: id, left: '', right: '' }))),
    scoreRange: fc.constantFrom(undefined, undefined, [-2, 2]),
    questions: fc.tuple(...Array.from({ length }, (_, place) => questionAt(place, voted))),
    results: fc.tuple(
      ...ids.map((id) => fc.nat(1).map((priority) => result(id, [], { priority }))),
    ),
  });
}

function dimensionRules(
  matching: MatchingName,
  width: number,
  length: number,
): fc.Arbitrary<Rules> {
  const used = dimensions.slice(0, width);
  const ids = used.map(({ id }) => id);
  const codes = used.reduce(
    (all, { id, label }) => all.flatMap((code) => [code + id, code + label]),
    [''],
  );
  const rule =
    matching === 'profile'
      ? fc.record({
          conditions: fc.constant([]),
          priority: fc.nat(1),
          profile: fc.dictionary(fc.constantFrom(...ids), score, { minKeys: 1 }),
        })
      : fc.record({
          conditions: fc.array(conditionOver(ids), { maxLength: 3 }),
          priority: fc.nat(2),
          isFallback: fc.constantFrom(false, false, false, true),
        });
  const settings = fc.record({
    percent: fc.constantFrom(false, false, true),
    importance: fc.constantFrom(undefined, 0.3, 2),
    exponent: fc.constantFrom(undefined, 0.5, 1, 1.7),
  });
  return fc.record({
    matching: fc.constant(matching),
    dimensions: fc.tuple(...used.map((each) => settings.map((more) => ({ ...each, ...more })))),
    scoreRange: fc.constantFrom(undefined, [-2, 2], [0, 1.5]),
    questions: fc.tuple(...Array.from({ length }, (_, place) => questionAt(place, ids))),
    results:
      matching === 'code'
        ? fc.constant(codes.map((code) => result(code, [])))
        : fc
            .array(rule, { minLength: 1, maxLength: 5 })
            .map((all) => all.map((each, at) => ({ id: `r${at}`, ...each }))),
  });
}

/** Any small quiz of some kinds: every operator and question type, clamps, percents and branches. */
export function arbitraryRulesOf(...kinds: MatchingName[]): fc.Arbitrary<Rules> {
  return fc
    .tuple(fc.constantFrom(3, 3, 2, 1), fc.integer({ min: 1, max: 4 }), fc.constantFrom(...kinds))
    .chain(([width, length, matching]) =>
      matching === 'votes'
        ? votesRules(width === 1 ? 24 : width, length)
        : dimensionRules(matching, width, length),
    );
}

/** Any small quiz that matches by rules or by code. */
export const arbitraryRules: fc.Arbitrary<Rules> = arbitraryRulesOf(
  'rules',
  'rules',
  'rules',
  'code',
);
