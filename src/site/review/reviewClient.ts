import type { Edition, Overview, QuizVersions, ResponsePage } from './serviceTypes.ts';

/** Which page of responses to fetch. */
export interface Listing extends Edition {
  status?: string;
  after?: string;
}

/** What a reviewer can ask of the service. Each rejects with a sentence to show. */
export interface ReviewClient {
  quizzes(): Promise<QuizVersions[]>;
  overview(edition: Edition): Promise<Overview>;
  responses(listing: Listing): Promise<ResponsePage>;
  csv(edition: Edition): Promise<File>;
  eraseResponse(id: string): Promise<unknown>;
  /** Gives the number of responses that were erased. */
  eraseUser(user: string): Promise<number>;
}

interface Body<T> {
  data?: T;
  errors?: { message: string; extensions?: { code?: string } }[];
}

const patience = 30_000;
const outage = 'The service did not answer. Check that it is running and can be reached.';
const tokenFaults = new Map([
  ['UNAUTHENTICATED', 'This token has expired, was revoked or is not valid here. Paste a new one.'],
  ['FORBIDDEN', 'This token is not a reviewer’s. Paste one that is.'],
]);

function unreachable(): never {
  throw new Error(outage);
}

/** Speaks to the service that served this page. Addresses are relative, so a proxy may add a prefix. */
export function reviewClient(token: string, onTokenRefused: (why: string) => void): ReviewClient {
  const authorization = `Bearer ${token}`;

  async function dataOf<T>(response: Response): Promise<T> {
    const { data, errors: [error] = [] } = (await response.json().catch(unreachable)) as Body<T>;
    if (!error) return data ?? unreachable();
    const tokenFault = tokenFaults.get(error.extensions?.code ?? '');
    if (tokenFault) onTokenRefused(tokenFault);
    throw new Error(tokenFault ?? error.message);
  }

  const ask = <T>(query: string, variables?: object): Promise<T> =>
    fetch('graphql', {
      method: 'POST',
      headers: { authorization, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
      signal: AbortSignal.timeout(patience),
    }).then(dataOf<T>, unreachable);

  const valueOf = async <T>(query: string, variables?: object): Promise<T> =>
    (await ask<{ value: T }>(query, variables)).value;

  return {
    quizzes: () => valueOf('{ value: quizzes { name versions } }'),
    overview: (edition) =>
      ask(
        `query ($name: String!, $version: String) {
          quiz(name: $name, version: $version) { title locale words layout questions }
          summary(name: $name, version: $version) {
            started finished unanswered
            results { id title count }
            dimensions { id label }
            questions { id prompt stoppedAfter }
          }
        }`,
        edition,
      ),
    responses: (listing) =>
      valueOf(
        `query ($name: String, $version: String, $status: Status, $after: String) {
          value: responses(
            name: $name, version: $version, status: $status, after: $after, everyone: true
          ) { next items { id user answers status createdAt result { id scores } } }
        }`,
        listing,
      ),
    async csv({ name, version }) {
      const address = `../export.csv?${new URLSearchParams({ name, version })}`;
      const response = await fetch(address, { headers: { authorization } }).catch(unreachable);
      if (!response.ok) await dataOf(response);
      const content = await response.blob().catch(unreachable);
      return new File([content], `${name}-${version}.csv`, { type: 'text/csv' });
    },
    eraseResponse: (id) => ask('mutation ($id: ID!) { eraseResponse(id: $id) }', { id }),
    eraseUser: (user) =>
      valueOf('mutation ($user: String!) { value: eraseResponses(user: $user) }', { user }),
  };
}
