import { useEffect, useState } from 'react';
import type { Totals } from '../../engine/totals.ts';
import type { Quiz } from '../../format/quiz.ts';
import { postGraphql } from '../service/postGraphql.ts';

/** One request serves every line of every page, until the next visit. */
const requests = new Map<string, Promise<Totals | undefined>>();
const arrived = new Map<string, Totals>();

async function fetchTotals(url: string, variables: object): Promise<Totals | undefined> {
  const { value } = await postGraphql<Totals | null>(
    url,
    'query($name:String!,$version:String){value:totals(name:$name,version:$version)}',
    variables,
  );
  return value?.format === 1 ? value : undefined;
}

/** A service's totals, once they have come. Until then, or if it has none, those that were stored. */
export function useTotals(
  { name, version }: Quiz,
  url: string | undefined,
  stored: Totals | undefined,
): Totals | undefined {
  const key = JSON.stringify([url, name, version]);
  const [, setLatest] = useState<Totals>();
  useEffect(() => {
    if (!url) return;
    const request = requests.get(key) ?? fetchTotals(url, { name, version }).catch(() => undefined);
    requests.set(key, request);
    void request.then((totals) => {
      // The next result to be shown asks again.
      if (!totals) return void requests.delete(key);
      arrived.set(key, totals);
      setLatest(totals);
    });
  }, [key, url, name, version]);
  return arrived.get(key) ?? stored;
}
