// The yardstick: Yoga with its defaults, and a resolver that does one insert.
import { createSchema, createYoga } from 'graphql-yoga';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
await pool.query('create table bare (id serial primary key, answers jsonb not null)');

async function insert(_: unknown, { answers }: { answers: unknown }): Promise<unknown> {
  const sql = 'insert into bare (answers) values ($1) returning id';
  return (await pool.query<{ id: number }>(sql, [JSON.stringify(answers)])).rows[0]?.id;
}

const schema = createSchema({
  typeDefs: 'scalar JSON type Query { ok: Int } type Mutation { insert(answers: JSON!): Int! }',
  resolvers: { Mutation: { insert } },
});
const server = createServer(createYoga({ schema })).listen(0, '127.0.0.1', () => {
  console.error(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`);
});
