import { unmatchedIds, type Fingerprints } from '../../engine/fingerprints.ts';
import { precedes } from '../../format/versionOrder.ts';
import { codeOf, refusal } from '../faults.ts';
import type { Form } from '../quizzes/form.ts';
import type { Catalog } from '../quizzes/openCatalog.ts';
import { cited, warnOnce } from '../warnOnce.ts';
import { checkAnswers } from './checkAnswers.ts';

/** A write that says which questions it answers. */
export interface Asked {
  fingerprints: Fingerprints;
  answers: unknown;
  isComplete: boolean;
}

/** Checks a write's `fingerprints` argument. A write without one is taken on trust. */
export function askedOf(given: unknown, answers: unknown, isComplete: boolean): Asked | undefined {
  if (given === undefined) return undefined;
  const isSound =
    typeof given === 'object' &&
    given !== null &&
    !Array.isArray(given) &&
    Object.values(given).every((each) => typeof each === 'string') &&
    (typeof answers !== 'object' ||
      Object.keys(answers ?? {}).every((id) => Object.hasOwn(given, id)));
  if (isSound) return { fingerprints: given as Fingerprints, answers, isComplete };
  throw refusal(
    'BAD_INPUT',
    '`fingerprints` must be an object of texts by question id, with one for every answer.',
  );
}

function refusedIds(form: Form, { answers, isComplete }: Asked): string[] {
  try {
    checkAnswers(form, answers, isComplete);
    return [];
  } catch (error) {
    if (codeOf(error) !== 'INVALID_ANSWERS') throw error;
    const { extensions } = error as { extensions: { fields: { field: string }[] } };
    return extensions.fields.map(({ field }) => field);
  }
}

const asksTheSame = (form: Form, { fingerprints }: Asked): boolean =>
  unmatchedIds(form.questions, fingerprints).length === 0;

function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== 'UNKNOWN_QUIZ' && codeOf(error) !== 'VERSION_CONFLICT') throw error;
}

/** The versions that a write may go to, best first: the one named, the latest, then any in use. */
async function* candidates(catalog: Catalog, name: string, version?: string): AsyncGenerator<Form> {
  const named = await catalog.offered(name, version).catch(unlessMissing);
  if (named) yield named;
  const standsIn = (form: Form): boolean =>
    named ? form.version !== named.version : !precedes(form.version, version ?? '');
  const latest = await catalog.offered(name).catch(unlessMissing);
  if (latest && standsIn(latest)) yield latest;
  for (const form of await catalog.history(name)) {
    // The catalog's own copy has its checker compiled already.
    if (standsIn(form)) yield await catalog.kept(name, form.version);
  }
}

/** The best version that asks these questions, and if possible one that also takes the answers. */
async function search(forms: AsyncIterable<Form>, asked: Asked): Promise<Form | undefined> {
  let refusing: Form | undefined;
  for await (const form of forms) {
    if (!asksTheSame(form, asked)) continue;
    if (refusedIds(form, asked).length === 0) return form;
    refusing ??= form;
  }
  return refusing;
}

function mismatch({ name, version }: Form, questions: string[], other?: string): Error {
  if (other === undefined) {
    warnOnce(
      'edition',
      `Answers to ${cited(name)} are waiting in players' browsers: the site and version ${cited(version)} differ at question ${cited(questions[0] ?? '')}. Serve or publish the quiz that the site was built from, and raise "version" in its quiz.json if it has one.`,
    );
  }
  return refusal(
    'VERSION_CONFLICT',
    `Version ${version} of ${name} is not the edition that was answered. Nothing was written.`,
    { questions: questions.slice(0, 200), version: other },
  );
}

/** The version for a new response to these questions. It refuses if the service has none. */
export async function matchEdition(
  catalog: Catalog,
  { name, version }: { name: string; version?: string },
  asked: Asked,
): Promise<Form> {
  const found = await search(candidates(catalog, name, version), asked);
  if (found) return found;
  const form = await catalog.offered(name, version).catch((error: unknown) => {
    if (codeOf(error) === 'UNKNOWN_QUIZ') {
      const which = version === undefined ? '' : ` at version ${cited(version)}`;
      warnOnce(
        'edition',
        `Answers to ${cited(name)}${which} are waiting in players' browsers: this service does not have it. Serve or publish the quiz that the site was built from.`,
      );
    }
    throw error;
  });
  throw mismatch(form, unmatchedIds(form.questions, asked.fingerprints));
}

/**
 * Refuses a write from another edition than the one that its response began on, and names the
 * version that would take it as a new response, if there is one.
 */
export async function requireEdition(catalog: Catalog, form: Form, asked: Asked): Promise<void> {
  const unmatched = unmatchedIds(form.questions, asked.fingerprints);
  // Limits and branches are in no fingerprint, so a refusal may also be a sign of another edition.
  const ids = unmatched.length > 0 ? unmatched : refusedIds(form, asked);
  if (ids.length === 0) return;
  const other = await search(candidates(catalog, form.name, form.version), asked);
  if (other && refusedIds(other, asked).length === 0) throw mismatch(form, ids, other.version);
  const wantsUnasked = ids.some((id) => !Object.hasOwn(asked.fingerprints, id));
  if (unmatched.length > 0 || wantsUnasked) throw mismatch(form, ids);
}
