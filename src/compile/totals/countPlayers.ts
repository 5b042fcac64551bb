import { shownQuestions } from '../../engine/branching.ts';
import { evaluate } from '../../engine/match.ts';
import { matchingOf } from '../../engine/matchings/all.ts';
import { own } from '../../engine/own.ts';
import type { Answers } from '../../engine/question.ts';
import { answersAt, type ResponseTable } from '../../engine/responseTable.ts';
import type { Rules } from '../../engine/rules.ts';
import type { Counts } from '../../engine/totals.ts';

function addOne<T>(counts: Map<T, number>, key: T): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** Not every file says who gave up, and a finished survey has stray blanks. */
function isMostlyBlank({ questions }: Rules, answers: Answers): boolean {
  const required = shownQuestions(questions, answers).filter((each) => each.required);
  const blank = required.filter(({ id }) => own(answers, id) === undefined);
  return blank.length * 2 > required.length;
}

/** Scores everyone who finished, by today's rules, and counts how they came out. */
export function countPlayers(rules: Rules, table: ResponseTable): Counts {
  // The points of a votes quiz are shown as shares of one's own, which no one else's rank.
  const dimensions = matchingOf(rules).scoresResults ? [] : rules.dimensions;
  const scores = new Map(dimensions.map(({ id }) => [id, new Map<number, number>()]));
  const results = new Map<string, number>();
  let players = 0;
  for (let row = 0; row < table.used; row++) {
    if (table.drafts[row]) continue;
    const answers = answersAt(table, row);
    if (isMostlyBlank(rules, answers)) continue;
    const outcome = evaluate(rules, answers);
    players++;
    if (outcome.result !== null) addOne(results, outcome.result);
    for (const [id, counts] of scores) addOne(counts, own(outcome.scores, id) ?? 0);
  }
  return { players, results, scores };
}
