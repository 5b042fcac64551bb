/** One measured figure, with its target if it has one. */
export interface Figure {
  what: string;
  figure: string;
  target?: { text: string; isMet: boolean };
}

/** What a file in the table of `run.ts` exports as `run`. */
export type Benchmark = (flags: { quiz?: string; part?: string }) => Promise<Figure[]>;
