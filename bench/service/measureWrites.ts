import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import type { Figure } from '../benchmark.ts';
import { percentile } from './percentile.ts';
import type { Ask } from './startServer.ts';

interface Receipt {
  id: string;
  revision: number;
}

interface Tally {
  times: number[];
  elapsed: number;
}

const clients = 50;
const rounds = 5;
const roundMs = 1500;
const warmUpMs = 3000;

const create = `mutation($key:String!,$version:String,$answers:JSON){
  createResponse(key:$key,name:"classes",version:$version,answers:$answers){id revision}}`;
const change = (field: string): string => `mutation($id:ID!,$revision:Int!,$answers:JSON!){
  ${field}(id:$id,revision:$revision,answers:$answers){id revision}}`;

/** Each client sends its next write as soon as the last is acknowledged. */
async function load(writers: (() => Promise<unknown>)[], ms: number, tally?: Tally): Promise<void> {
  const start = performance.now();
  await Promise.all(
    writers.map(async (write) => {
      for (let sent = performance.now(); sent < start + ms; sent = performance.now()) {
        await write();
        tally?.times.push(performance.now() - sent);
      }
    }),
  );
  if (tally) tally.elapsed += performance.now() - start;
}

const rateOf = ({ times, elapsed }: Tally): number => (times.length / elapsed) * 1000;
const inWords = (tally: Tally): string =>
  `${rateOf(tally).toFixed(0)} writes/s, p99 ${percentile(tally.times, 0.99).toFixed(0)} ms`;

/** The two servers take turns, so that whatever else the machine is doing falls on both. */
export async function measureWrites(service: Ask, bare: Ask, pool: pg.Pool): Promise<Figure[]> {
  const newToken = (): Promise<string> => service('mutation{anonymousToken}');
  const { version, questions } = await service<{ version: string; questions: { id: string }[] }>(
    '{quiz(name:"classes"){version questions}}',
    {},
    await newToken(),
  );
  const answers = Object.fromEntries(questions.map(({ id }, place) => [id, place % 2]));
  const acknowledged = new Map<string, number>();

  const tokens = await Promise.all(Array.from({ length: clients }, newToken));
  const players = tokens.map((token) => {
    let last: Receipt | undefined;
    return async () => {
      const field = last?.revision === 1 ? 'updateResponse' : 'completeResponse';
      last = await (last && last.revision < 3
        ? service<Receipt>(change(field), { ...last, answers }, token)
        : service<Receipt>(create, { key: randomUUID(), version, answers }, token));
      acknowledged.set(last.id, last.revision);
    };
  });
  const inserters = tokens.map(
    () => () => bare('mutation($answers:JSON!){insert(answers:$answers)}', { answers }),
  );

  const ours: Tally = { times: [], elapsed: 0 };
  const theirs: Tally = { times: [], elapsed: 0 };
  await load(players, warmUpMs);
  await load(inserters, warmUpMs);
  for (let round = 0; round < rounds; round++) {
    await load(players, roundMs, ours);
    await load(inserters, roundMs, theirs);
  }

  const { rows } = await pool.query<Receipt>(
    'select id, revision from oathglass_responses where answers = $1',
    [JSON.stringify(answers)],
  );
  const stored = new Map(rows.map(({ id, revision }) => [id, revision]));
  let [written, lost] = [0, 0];
  for (const [id, revision] of acknowledged) {
    written += revision;
    lost += Math.abs(revision - (stored.get(id) ?? 0));
  }
  const ratio = rateOf(ours) / rateOf(theirs);
  return [
    { what: `service, ${clients} clients`, figure: inWords(ours) },
    { what: `bare resolver, ${clients} clients`, figure: inWords(theirs) },
    {
      what: 'service ÷ bare',
      figure: ratio.toFixed(2),
      target: { text: 'at least 0.5', isMet: ratio >= 0.5 },
    },
    {
      what: 'acknowledged writes lost',
      figure: `${lost} of ${written}`,
      target: { text: 'none', isMet: lost === 0 },
    },
  ];
}
