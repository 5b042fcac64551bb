import type { GraphQLError } from 'graphql';
import { createGraphQLError } from 'graphql-yoga';
import { oneLine, warnOnce } from './warnOnce.ts';

/** A reason why the service cannot start, in words for the one who runs it. */
export class SetupFault extends Error {}

/** A failure of something that the service relies on. The message ends with the remedy. */
export class Outage extends Error {
  readonly topic: string;

  constructor(topic: 'database' | 'store' | 'key set', message: string, options?: ErrorOptions) {
    super(message, options);
    this.topic = topic;
  }
}

/** The HTTP status of each refusal, where it is not part of a GraphQL result. */
export const statuses = {
  BAD_INPUT: 400,
  INVALID_ANSWERS: 400,
  QUERY_TOO_COMPLEX: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  UNKNOWN_QUIZ: 404,
  ALREADY_COMPLETE: 409,
  STALE_REVISION: 409,
  VERSION_CONFLICT: 409,
  TOO_LARGE: 413,
  RATE_LIMITED: 429,
  UNAVAILABLE: 503,
} as const;

/** What a client can tell refusals apart by. */
export type Code = keyof typeof statuses;

/** An error that is shown to the client. Any other is logged, and masked. */
export function refusal(code: Code, message: string, details?: object): GraphQLError {
  return createGraphQLError(message, { extensions: { code, ...details } });
}

/** The code of an error that `refusal` made. */
export function codeOf(error: unknown): Code | undefined {
  return (error as { extensions?: { code?: Code } } | undefined)?.extensions?.code;
}

/** Not the whole object: a database's error can quote the row, and so a player's answers. */
function traceOf(error: unknown): string {
  // The message can quote a visitor's text, so only the frames after it get lines of their own.
  const heading = String(error);
  const stack = (error instanceof Error && error.stack) || '';
  const message = error instanceof Error ? error.message : '';
  const frames = stack.slice(stack.indexOf(message) + message.length).match(/^ {4}at .*/gm) ?? [];
  return [heading, ...frames].map(oneLine).join('\n');
}

/** Logs a failure of the service's own, and gives what the client is told instead. */
export function unavailable(cause: unknown): Error {
  const error = (cause as GraphQLError | undefined)?.originalError ?? cause;
  if (error instanceof Outage) warnOnce(error.topic, error.message);
  else console.error(traceOf(error));
  return refusal('UNAVAILABLE', 'The service cannot do this just now. Try again later.');
}
