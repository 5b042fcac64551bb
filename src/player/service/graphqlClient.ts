import { localStorageItem } from './localStorageItem.ts';

/** What the service said: a value, or the code of its refusal. */
export interface Reply<T> {
  value?: T;
  code?: string;
  /** The questions whose answers were refused. */
  fields?: { field: string }[];
  /** The version that would take the write, as a new response. */
  version?: string;
}

/** Runs an operation whose one field is aliased `value`. It rejects when there is no answer. */
export type GraphqlCall = <T>(query: string, variables: object) => Promise<Reply<T>>;

interface Body<T> {
  data?: { value?: T };
  errors?: { extensions?: Reply<T> }[];
}

const patience = 15_000;

/** Speaks to the service at `url`, as the host's user or else as an anonymous one. */
export function createGraphqlClient(
  url: string,
  hostToken?: () => Promise<string> | string,
): GraphqlCall {
  const endpoint = `${url.replace(/(\/graphql)?\/*$/, '')}/graphql`;
  const kept = localStorageItem(`oathglass:token:1:${endpoint}`);

  async function post<T>(query: string, variables?: object, token?: string): Promise<Reply<T>> {
    const response = await fetch(endpoint, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: JSON.stringify({ query, variables }),
      signal: AbortSignal.timeout(patience),
    });
    const { data, errors } = (await response.json()) as Body<T>;
    return { ...errors?.[0]?.extensions, value: data?.value };
  }

  return async <T>(query: string, variables: object): Promise<Reply<T>> => {
    if (hostToken) return post(query, variables, await hostToken());
    if (!kept.read()) {
      const { value, code } = await post<string>('mutation{value:anonymousToken}');
      if (!value) return { code };
      // Another tab may have got one meanwhile, and both must be the same user.
      if (!kept.read()) kept.write(value);
    }
    const token = kept.read() ?? '';
    const reply = await post<T>(query, variables, token);
    if (reply.code === 'UNAUTHENTICATED' && kept.read() === token) kept.write('');
    return reply;
  };
}
