import { isShown, testsIn } from '../../engine/branching.ts';
import type { PlayableQuestion } from '../../engine/plays.ts';

/** Whether a question is asked, given the earlier picks of a play. */
export type BranchTest = (picks: Int32Array) => boolean;

const mostRemembered = 65_536;

/**
 * A test for each question that has a `showIf`. The engine decides, and its decision is remembered
 * for each combination of the answers that the condition reads.
 */
export function branchTestsOf(
  playable: readonly PlayableQuestion[],
  firstAnswer: Int32Array,
): (BranchTest | undefined)[] {
  const places = new Map(
    playable.map(({ question }, questionIndex) => [question.id, questionIndex]),
  );
  return playable.map(({ question }, place): BranchTest | undefined => {
    if (!question.showIf) return undefined;
    const tested = testsIn(question.showIf).map((test) => places.get(test.question) ?? place);
    const read = [...new Set(tested)].filter((questionIndex) => questionIndex < place);
    const ask: BranchTest = (picks) => {
      const shown = read
        .filter((questionIndex) => picks[questionIndex]! >= 0)
        .map((questionIndex) => {
          const { question: earlier, possibleAnswers } = playable[questionIndex]!;
          return [
            earlier.id,
            possibleAnswers[picks[questionIndex]! - firstAnswer[questionIndex]!]!.answer,
          ] as const;
        });
      return isShown(question, new Map(shown));
    };
    const states = read.map((questionIndex) => playable[questionIndex]!.possibleAnswers.length + 1);
    const combinations = states.reduce((product, count) => product * count, 1);
    if (combinations > mostRemembered) return ask;

    const known = new Int8Array(combinations);
    return (picks) => {
      let key = 0;
      for (let index = 0; index < read.length; index++) {
        const questionIndex = read[index]!;
        key =
          key * states[index]! +
          (picks[questionIndex]! < 0 ? 0 : picks[questionIndex]! - firstAnswer[questionIndex]! + 1);
      }
      return (known[key] ||= ask(picks) ? 1 : -1) > 0;
    };
  });
}
