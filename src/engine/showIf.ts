type Plain = number | string | boolean;

/** A condition on earlier answers. Options are named by their index. */
export type ShowIf =
  | { type: 'equals' | 'includes' | 'gt' | 'gte' | 'lt' | 'lte'; question: string; value: Plain }
  | { type: 'one_of'; question: string; values: Plain[] }
  | { type: 'answered'; question: string }
  | { type: 'all' | 'any'; of: ShowIf[] }
  | { type: 'not'; of: ShowIf };

/** A test of one question's answer. */
export type AnswerTest = Extract<ShowIf, { question: string }>;
