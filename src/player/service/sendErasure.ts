import type { ErasureRecord } from './erasure.ts';
import type { GraphqlCall } from './graphqlClient.ts';
import type { Reply } from './postGraphql.ts';

/** The service does not know this user, or is too old to erase. Asking again would not help. */
const refusals = ['UNAUTHENTICATED', 'FORBIDDEN', 'BAD_INPUT', 'GRAPHQL_VALIDATION_FAILED'];

/** Asks the service to erase a user's responses to a quiz. False if there was no answer. */
export async function sendErasure(
  call: GraphqlCall,
  record: ErasureRecord,
  name: string,
): Promise<boolean> {
  const { value, code = '' } = await call<number>(
    'mutation($name:String!,$keys:[String!]){value:eraseResponses(name:$name,keys:$keys)}',
    { name, keys: record.read()?.keys },
  ).catch((): Reply<number> => ({}));
  const isDone = typeof value === 'number';
  if (!isDone && !refusals.includes(code)) return false;
  const now = record.read();
  // Of two tabs that both ask, the second finds nothing left.
  if (now && (value || !now.outcome)) {
    const outcome = value ? 'erased' : isDone ? 'nothing' : 'refused';
    record.write({ outcome, isWithheld: now.isWithheld });
  }
  return true;
}
