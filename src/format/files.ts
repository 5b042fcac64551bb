/** Files to be written, by their path. */
export type Files = Map<string, string | Buffer>;
