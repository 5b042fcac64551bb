import { isDeepStrictEqual } from 'node:util';
import { boundedCache } from '../boundedCache.ts';
import { bandsOf } from '../../engine/dimension.ts';
import { evaluate } from '../../engine/match.ts';
import type { Answers } from '../../engine/question.ts';
import { Outage, refusal } from '../faults.ts';
import type { Form } from '../quizzes/form.ts';
import type { Catalog } from '../quizzes/openCatalog.ts';
import { isIdentifier } from '../storable.ts';
import type { User } from '../users/createUsers.ts';
import { checkAnswers } from './checkAnswers.ts';
import { askedOf, matchEdition, requireEdition } from './matchEdition.ts';
import { readResponse } from './readResponses.ts';
import { idOf, isUuid } from './responseId.ts';
import type { Content, Identity, Response, ResponseTable } from './responseTable.ts';

/** A request to begin a response. */
export interface Creation {
  key: string;
  name: string;
  version?: string;
  answers?: unknown;
  /** Of the questions that were asked. With them, any version that asks the same may be chosen. */
  fingerprints?: unknown;
}

/** A request to replace the answers of the revision that the client last saw. */
export interface Change {
  id: string;
  revision: number;
  /** Without them, the stored ones stay. */
  answers?: unknown;
  fingerprints?: unknown;
}

/** Writes responses for their owners. Either call can be repeated safely. */
export interface ResponseWriter {
  create(user: User, creation: Creation): Promise<Response>;
  change(user: User, change: Change, status: Response['status']): Promise<Response>;
}

function contentOf(form: Form, answers: Answers, status: Response['status']): Content {
  if (status === 'draft') {
    const last = form.questions.findLast(({ id }) => Object.hasOwn(answers, id));
    return { answers, status, result: null, lastAnswered: last?.id ?? null };
  }
  const { result: id, via, scores } = evaluate(form, answers);
  const result = { id, via, scores, bands: bandsOf(form.dimensions, scores) };
  return { answers, status, result, lastAnswered: null };
}

/** Tells a repeat of the write that made `current`, whose reply was lost, from one that is late. */
function repeatOrRefuse(current: Response, revision: number, content: Content): Response {
  if (current.revision === revision && current.status === 'complete') {
    throw refusal('ALREADY_COMPLETE', 'A complete response changes only by `completeResponse`.');
  }
  const isRepeat =
    current.revision === revision + 1 &&
    current.status === content.status &&
    isDeepStrictEqual(current.answers, JSON.parse(JSON.stringify(content.answers)));
  if (isRepeat) return current;
  throw refusal(
    'STALE_REVISION',
    `The response is at revision ${current.revision}, not ${revision}. Nothing was written.`,
    { revision: current.revision },
  );
}

/** Checks each write against the version that its response began with. */
export function responseWriter(table: ResponseTable, catalog: Catalog): ResponseWriter {
  // An identity never changes, so knowing it saves a read and cannot mislead one server of several.
  const identities = boundedCache<Identity>(20_000);
  function remember({ id, user, name, version }: Identity): Identity {
    const identity = { id, user, name, version };
    identities.set(id, identity);
    return identity;
  }

  async function insert(id: string, user: User, creation: Creation): Promise<Response | undefined> {
    const { name, version, fingerprints, answers: given = {} } = creation;
    const asked = askedOf(fingerprints, given, false);
    const form = await (asked
      ? matchEdition(catalog, creation, asked)
      : catalog.offered(name, version));
    const answers = checkAnswers(form, given, false);
    return table.insert(
      { id, user: user.id, name: form.name, version: form.version },
      contentOf(form, answers, 'draft'),
    );
  }

  const writer: ResponseWriter = {
    async create(user, creation) {
      if (!isIdentifier(creation.key)) {
        throw refusal('BAD_INPUT', '`key` must be a text of 1 to 255 characters, with no NUL.');
      }
      const id = idOf(user.id, creation.key);
      const made = await insert(id, user, creation).catch(async (error: unknown) => {
        // A repeat must find the first one even if `latest` has moved to other questions since.
        return (await table.find(id)) ?? Promise.reject(error);
      });
      const response = made ?? (await readResponse(table, user, id));
      const { name, version = response.version } = creation;
      if (response.name !== name || (response.version !== version && !creation.fingerprints)) {
        throw refusal('BAD_INPUT', 'This `key` has begun a response to another quiz or version.');
      }
      remember(response);
      return response;
    },

    async change(user, { id, revision, answers: given, fingerprints }, status) {
      const known = identities.get(id);
      const identity =
        known?.user === user.id ? known : remember(await readResponse(table, user, id));
      if (identity.user !== user.id) {
        throw refusal('FORBIDDEN', "A reviewer may read another's response, but not change it.");
      }
      const form = await catalog.kept(identity.name, identity.version);
      const written = given ?? (await readResponse(table, user, id)).answers;
      const asked = askedOf(fingerprints, written, status === 'complete');
      if (asked) await requireEdition(catalog, form, asked);
      const answers = checkAnswers(form, written, status === 'complete');
      const content = contentOf(form, answers, status);
      return (
        (await table.update(id, revision, content)) ??
        repeatOrRefuse(await readResponse(table, user, id), revision, content)
      );
    },
  };

  /**
   * An outbox answers NOT_FOUND and VERSION_CONFLICT by sending the answers as a new response. In
   * every release it gives up at FORBIDDEN, so that is what any write to an erased response gets.
   */
  async function refuse(id: string, error: unknown): Promise<never> {
    if (error instanceof Outage || !isUuid(id) || !(await table.isErased(id))) throw error;
    throw refusal('FORBIDDEN', 'This response was erased. Nothing was written.', { erased: true });
  }

  return {
    create: (user, creation) =>
      writer.create(user, creation).catch((error) => refuse(idOf(user.id, creation.key), error)),
    change: (user, change, status) =>
      writer.change(user, change, status).catch((error) => refuse(change.id, error)),
  };
}
