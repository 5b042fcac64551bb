import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import type { Database } from '../../src/server/database/Database.ts';
import { fixedSource, type QuizSource } from '../../src/server/quizzes/sources.ts';
import { defaults, type Settings } from '../../src/server/settings.ts';
import { serveFrom } from '../../src/server/startService.ts';
import { anonymousToken, client, type Client } from './client.ts';
import { firstVersion } from './intake.ts';

/** The PostgreSQL that the tests may make databases in, if there is one. */
export const postgresUrl: string | undefined = process.env.OATHGLASS_TEST_DATABASE_URL;

/** Makes an empty database there. */
export async function emptyDatabase(): Promise<{ url: string; drop(): Promise<void> }> {
  const url = new URL(postgresUrl ?? '');
  const name = `oathglass_test_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Pool({ connectionString: postgresUrl, allowExitOnIdle: true });
  await admin.query(`create database ${name}`);
  url.pathname = name;
  return {
    url: url.href,
    drop: () => admin.query(`drop database ${name} with (force)`).then(() => admin.end()),
  };
}

/** Servers that run until the test ends. */
export interface Running {
  urls: string[];
  url: string;
  ada: Client;
  reviewer: Client;
  reviewerToken: string;
}

/** Starts a server on each connection to one database. */
export async function serveAll(
  databases: Database[],
  settings: Partial<Settings> = {},
  source?: QuizSource,
): Promise<Running> {
  const quizzes = source ?? fixedSource([await firstVersion()]);
  const services = await Promise.all(
    databases.map((each) => serveFrom(each, quizzes, { ...defaults, port: 0, ...settings })),
  );
  for (const service of services) onTestFinished(service.close);
  const urls = services.map(({ url }) => url);
  const reviewerToken = (await services[0]?.reviewerToken()) ?? '';
  return {
    urls,
    url: urls[0] ?? '',
    ada: client(urls, await anonymousToken(urls)),
    reviewer: client(urls, reviewerToken),
    reviewerToken,
  };
}

/** What the parts of the suite are given. */
export type Start = (settings?: Partial<Settings>, source?: QuizSource) => Promise<Running>;
