const megabyte = 2 ** 20;

/** The most that a file of responses may hold. */
export const responseLimits = {
  fileBytes: 2048 * megabyte,
  rows: 2_000_000,
  /** Rows times the quiz's questions. */
  answers: 100_000_000,
  /** Different answers, summed over the questions. */
  distinctAnswers: 1_000_000,
  /** In one row, or one line of JSON. */
  rowCharacters: 1_000_000,
  /** Rows that are not empty, among which the header must be. */
  headerSearch: 50,
  workbookBytes: 50 * megabyte,
  unpackedBytes: 400 * megabyte,
  /** Unpacked, for a workbook's shared texts, which are held whole. */
  sharedTextBytes: 50 * megabyte,
  sheets: 50,
} as const;
