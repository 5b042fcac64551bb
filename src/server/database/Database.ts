/** Runs one statement, and gives its rows. */
export type Query = <Row>(sql: string, values?: unknown[]) => Promise<Row[]>;

/** PostgreSQL, embedded or not. A statement is committed by the time it resolves. */
export interface Database {
  query: Query;
  transaction<T>(work: (query: Query) => Promise<T>): Promise<T>;
  /** Only where other processes are locked out: answers what they send with `callHolder`. */
  answerCalls?(answer: (request: unknown) => Promise<unknown>): void;
  close(): Promise<void>;
}
