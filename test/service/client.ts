import { SignJWT, type JWTPayload } from 'jose';
import { randomUUID } from 'node:crypto';
import type { Summary } from '../../src/server/totals/summarize.ts';

/** A response as the API gives it. */
export interface Stored {
  id: string;
  user: string;
  version: string;
  answers: Record<string, unknown>;
  status: string;
  revision: number;
  result: unknown;
}

/** A result's one field, or its first error. */
export interface Reply<T> {
  value: T;
  status: number;
  message?: string;
  code?: string;
  fields?: { field: string; code: string; message: string }[];
}

/** One user of the API. */
export interface Client {
  ask<T>(query: string, variables?: object): Promise<Reply<T>>;
  create(answers?: unknown, more?: object): Promise<Reply<Stored>>;
  update(of: Pick<Stored, 'id' | 'revision'>, answers: unknown): Promise<Reply<Stored>>;
  complete(of: Pick<Stored, 'id' | 'revision'>, answers?: unknown): Promise<Reply<Stored>>;
  read(id: string): Promise<Reply<Stored>>;
  list(args?: string): Promise<Reply<{ items: Stored[]; next: string | null }>>;
}

const fields = '{id user version answers status revision result{id via scores}}';

/** The secret that the tests' host signs with. */
export const jwtSecret = 'a secret of the tests, and long enough';

/** A token of the tests' host. */
export function hostToken(claims: JWTPayload = {}, secret: string = jwtSecret): Promise<string> {
  return new SignJWT({ sub: randomUUID(), ...claims })
    .setProtectedHeader({ alg: 'HS256' })
    .sign(Buffer.from(secret));
}

/** Sends each request to the next server, as a balancer would. */
export function client(urls: string[], token?: string): Client {
  let turn = 0;
  async function ask<T>(query: string, variables?: object): Promise<Reply<T>> {
    const response = await fetch(`${urls[turn++ % urls.length]}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors: [error] = [] } = await response.json();
    const value = Object.values(data ?? {})[0] as T;
    return { value, status: response.status, message: error?.message, ...error?.extensions };
  }
  const change =
    (field: string): Client['update'] =>
    ({ id, revision }, answers) =>
      ask(
        `mutation($id:ID!,$revision:Int!,$answers:JSON${field === 'update' ? '!' : ''}){
          ${field}Response(id:$id,revision:$revision,answers:$answers)${fields}}`,
        { id, revision, answers },
      );

  return {
    ask,
    create: (answers, more) =>
      ask(
        `mutation($key:String!,$name:String!,$version:String,$answers:JSON){
          createResponse(key:$key,name:$name,version:$version,answers:$answers)${fields}}`,
        { key: randomUUID(), name: 'intake', answers, ...more },
      ),
    update: change('update'),
    complete: change('complete'),
    read: (id) => ask(`query($id:ID!){response(id:$id)${fields}}`, { id }),
    list: (args = 'first:100') => ask(`{responses(${args}){items${fields} next}}`),
  };
}

/** A reviewer's summary of the tests' form, with its lists as objects. */
export async function summaryFor(reviewer: Client): Promise<object> {
  const { value } = await reviewer.ask<Summary>(`{summary(name:"intake"){started finished unanswered
    results{id count} dimensions{scores{score count}} questions{id stoppedAfter}}}`);
  const { results, dimensions, questions, ...counts } = value;
  const nonZero = (pairs: [string | number, number][]): object =>
    Object.fromEntries(pairs.filter(([, count]) => count !== 0));
  return {
    ...counts,
    results: nonZero(results.map(({ id, count }) => [id, count])),
    nerve: Object.fromEntries(
      dimensions[0]?.scores.map(({ score, count }) => [score, count]) ?? [],
    ),
    stopped: nonZero(questions.map(({ id, stoppedAfter }) => [id, stoppedAfter])),
  };
}

/** A token for a new anonymous user, from the last server. */
export async function anonymousToken(urls: string[]): Promise<string> {
  return (await client(urls.slice(-1)).ask<string>('mutation{anonymousToken}')).value;
}
