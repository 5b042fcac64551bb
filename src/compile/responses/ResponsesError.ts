/** Why a file of responses cannot be used, in words for its owner. */
export class ResponsesError extends Error {
  /** The cause, then any details, such as the cells that could not be read. */
  readonly lines: readonly string[];

  constructor(...lines: string[]) {
    super(lines.join('\n'));
    this.lines = lines;
  }
}

/** The error for something that is past one of `responseLimits`. */
export function pastLimit(what: string, limit: number, unit: string, fix: string): ResponsesError {
  const amount = unit === 'MB' ? limit / 2 ** 20 : limit;
  return new ResponsesError(
    `${what} more than the limit of ${amount.toLocaleString('en')} ${unit}; ${fix}`,
  );
}
