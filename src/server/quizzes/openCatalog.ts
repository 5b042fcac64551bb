import type { Database } from '../database/Database.ts';
import { codeOf, refusal, SetupFault } from '../faults.ts';
import { promiseCache } from '../promiseCache.ts';
import { isIdentifier } from '../storable.ts';
import { cited, warnOnce } from '../warnOnce.ts';
import { meaningOf, type Form } from './form.ts';
import type { QuizSource } from './sources.ts';

/** The versions that responses are checked against. Each is copied to the database on first use. */
export interface Catalog {
  /** The version for a new response: the one named, or else the latest. */
  offered(name: string, version?: string): Promise<Form>;
  /** The version that a response began with, whatever has become of its folder or store. */
  kept(name: string, version: string): Promise<Form>;
  /** Every kept version of a quiz, newest first. */
  history(name: string): Promise<Form[]>;
  /** The quizzes that are known at the start or kept, each with its latest version first. */
  list(): Promise<{ name: string; versions: string[] }[]>;
}

type Find = (name: string, version: string) => Promise<Form>;

function unknownQuiz(name: string, version?: string): Error {
  const which = (quote: (text: string) => string): string =>
    version === undefined ? quote(name) : `${quote(name)} at version ${quote(version)}`;
  warnOnce(
    'quiz',
    `There is no quiz ${which(cited)} here. If a site of yours asks for it, restart the service with that quiz's folder, or publish it to the --store.`,
  );
  return refusal('UNKNOWN_QUIZ', `This service has no quiz ${which(JSON.stringify)}.`);
}

/** A version never changes, so what was found once holds. A miss is not remembered. */
function remembered(find: Find): Find {
  const cached = promiseCache<Form>({ max: 500 });
  return (name, version) => cached(`${name}\0${version}`, () => find(name, version));
}

/** Refuses to open if a quiz folder has changed under a version that the database has. */
export async function openCatalog({ query }: Database, source: QuizSource): Promise<Catalog> {
  async function stored(name: string, version: string): Promise<Form | undefined> {
    const [row] = await query<{ form: Form }>(
      'select form from oathglass_versions where config_name = $1 and config_version = $2',
      [name, version],
    );
    return row?.form;
  }

  async function conflictOf(form: Form): Promise<string | undefined> {
    const before = await stored(form.name, form.version);
    if (!before || meaningOf(before) === meaningOf(form)) return undefined;
    return `Version ${form.version} of ${form.name} is in use with other questions or rules, and a version never changes. Raise "version" in its quiz.json.`;
  }

  const kept = remembered(
    async (name, version) =>
      (await stored(name, version)) ?? Promise.reject(unknownQuiz(name, version)),
  );

  const offered = remembered(async (name, version) => {
    const form = await source.read(name, version);
    // A player may have begun on an earlier version while the service was out of reach.
    if (!form) return kept(name, version);
    await query(
      `insert into oathglass_versions (config_name, config_version, form) values ($1, $2, $3)
       on conflict do nothing`,
      [name, version, JSON.stringify(form)],
    );
    const conflict = await conflictOf(form);
    if (!conflict) return form;
    warnOnce('conflict', conflict);
    throw refusal('VERSION_CONFLICT', conflict);
  });

  for (const form of source.forms) {
    const conflict = await conflictOf(form);
    if (conflict) throw new SetupFault(conflict);
  }

  return {
    kept,
    async offered(name, wanted) {
      if (!isIdentifier(name) || !isIdentifier(wanted ?? name)) {
        throw refusal(
          'BAD_INPUT',
          'A name or a version is a text of 1 to 255 characters, with no NUL.',
        );
      }
      const version = wanted ?? (await source.latest(name));
      if (version === undefined) throw unknownQuiz(name);
      return offered(name, version).catch(async (error: unknown) => {
        // While the store is down, the versions that are in use already can go on.
        return (!codeOf(error) && (await stored(name, version))) || Promise.reject(error);
      });
    },
    async history(name) {
      const rows = await query<{ form: Form }>(
        'select form from oathglass_versions where config_name = $1 order by created_at desc',
        [name],
      );
      return rows.map(({ form }) => form);
    },
    async list() {
      const rows = await query<{ name: string; version: string }>(
        `select config_name as name, config_version as version from oathglass_versions
         order by created_at desc`,
      );
      const all = [...source.forms, ...rows];
      return Promise.all(
        [...new Set(all.map(({ name }) => name))].map(async (name) => {
          // While the store is down, the kept versions can still be reviewed.
          const latest = await source.latest(name).catch(() => undefined);
          const others = all.filter((each) => each.name === name).map(({ version }) => version);
          return { name, versions: [...new Set([latest ?? [], others].flat())] };
        }),
      );
    },
  };
}
