import { Outage } from '../faults.ts';
import type { Database } from './Database.ts';

/** Shorter than a query's own limit, so that a balancer's probe gets an answer. */
const patience = 2000;

/** Rejects unless the database answers promptly. */
export function checkHealth({ query }: Database): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      const message = `The database did not answer /health within ${patience / 1000} s. Check its load, and the network to it.`;
      reject(new Outage('database', message));
    }, patience);
    query('select 1')
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
