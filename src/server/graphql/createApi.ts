import { makeExecutableSchema } from '@graphql-tools/schema';
import { createYoga, maskError } from 'graphql-yoga';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { unavailable } from '../faults.ts';
import type { Form } from '../quizzes/form.ts';
import type { Catalog } from '../quizzes/openCatalog.ts';
import { answersSchema } from '../responses/answersSchema.ts';
import { listResponses, readResponse, type Listing } from '../responses/readResponses.ts';
import type { ResponseTable } from '../responses/responseTable.ts';
import { responseWriter, type Change } from '../responses/responseWriter.ts';
import type { User, Users } from '../users/createUsers.ts';
import { queryLimits } from './queryLimits.ts';
import { typeDefs } from './typeDefs.ts';

/** What the routes work with. */
export interface Parts {
  table: ResponseTable;
  catalog: Catalog;
  users: Users;
}

/** Answers one request. */
export type Route = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

interface Context {
  req: IncomingMessage;
}

/** Answers GraphQL requests whose JSON has been read into their `body`. */
export function createApi({ table, catalog, users }: Parts, maxDepth: number): Route {
  const writer = responseWriter(table, catalog);

  /** An argument that is null counts as left out. */
  const signedIn =
    <Args extends object>(resolve: (user: User, args: Args) => unknown) =>
    async (_: unknown, args: Args, { req }: Context): Promise<unknown> =>
      resolve(
        await users.identify(req.headers.authorization),
        Object.fromEntries(Object.entries(args).filter(([, value]) => value !== null)) as Args,
      );

  const resolvers = {
    Status: { DRAFT: 'draft', COMPLETE: 'complete' },
    Quiz: { answersSchema: ({ questions }: Form) => answersSchema(questions) },
    Query: {
      quiz: signedIn<{ name: string; version?: string }>((_, { name, version }) =>
        catalog.offered(name, version),
      ),
      response: signedIn<{ id: string }>((user, { id }) => readResponse(table, user, id)),
      responses: signedIn<Listing>((user, listing) => listResponses(table, user, listing)),
    },
    Mutation: {
      anonymousToken: () => users.anonymousToken(),
      createResponse: signedIn(writer.create),
      updateResponse: signedIn<Change>((user, change) => writer.change(user, change, 'draft')),
      completeResponse: signedIn<Change>((user, change) => writer.change(user, change, 'complete')),
    },
  };

  const yoga = createYoga<Context>({
    schema: makeExecutableSchema<Context>({ typeDefs, resolvers }),
    plugins: [queryLimits(maxDepth)],
    maskedErrors: {
      maskError: (error, message) =>
        maskError(error, message, false) === error ? (error as Error) : unavailable(error),
    },
    logging: false,
    cors: false,
    multipart: false,
    landingPage: false,
    // It loads its code from another host.
    graphiql: false,
  });
  return async (request, response) => yoga(request, response);
}
