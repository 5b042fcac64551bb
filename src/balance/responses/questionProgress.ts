import { testsIn } from '../../engine/branching.ts';
import type { ResponseTable } from '../../engine/responseTable.ts';
import { branchTestsOf, type BranchTest } from '../simulation/branchTests.ts';
import type { QuestionProgress } from './responseTypes.ts';

/** The simulator's branch tests, reading a table's codes as its picks. */
function branchTestsOnCodes({ questions, columns }: ResponseTable): (BranchTest | undefined)[] {
  const tests = questions.flatMap(({ showIf }) => testsIn(showIf));
  const tested = new Set(tests.map(({ question }) => question));
  const weights = {};
  const playable = questions.map((question, index) => {
    const answers = tested.has(question.id) ? (columns[index]?.answers ?? []) : [];
    const possibleAnswers = [undefined, ...answers].map((answer) => ({ answer, weights }));
    return { question, possibleAnswers, complete: true };
  });
  return branchTestsOf(playable, new Int32Array(questions.length));
}

/** Follows everyone through the branches, and counts who reached, answered and stopped at each question. */
export function questionProgress(table: ResponseTable): QuestionProgress[] {
  const { questions, columns, used, drafts } = table;
  const tests = branchTestsOnCodes(table);
  const steps = columns.map(({ codes }, index) => ({
    index,
    codes,
    isAsked: tests[index],
    // Nobody can be said to stop at a question that the file has no column for.
    isOwed: Boolean(questions[index]?.required) && codes.some(Boolean),
    counts: { reached: 0, answered: 0, stopped: 0 },
  }));
  const picks = new Int32Array(steps.length);
  for (let row = 0; row < used; row++) {
    // The first question shown after the last answer, and whether any from there on is required.
    let next = -1;
    let isOwing = false;
    for (const { index, codes, isAsked, isOwed } of steps) {
      const pick = (picks[index] = !isAsked || isAsked(picks) ? (codes[row] ?? 0) : -1);
      if (pick > 0) {
        next = -1;
        isOwing = false;
      } else if (pick === 0) {
        if (next < 0) next = index;
        isOwing ||= isOwed;
      }
    }
    const stop = isOwing || drafts[row] ? next : -1;
    for (const { index, counts } of steps) {
      const pick = picks[index] ?? -1;
      if (pick >= 0) counts.reached++;
      if (pick > 0) counts.answered++;
      if (index !== stop) continue;
      counts.stopped++;
      break;
    }
  }
  return steps.map(({ counts }) => counts);
}
