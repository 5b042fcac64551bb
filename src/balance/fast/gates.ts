import { isShown, testsIn } from '../../engine/branching.ts';
import type { Turn } from '../../engine/plays.ts';

/** Whether a question is asked, given the earlier picks of a play. */
export type Gate = (picks: Int32Array) => boolean;

const mostRemembered = 65_536;

/**
 * A gate for each question that has a `showIf`. The engine decides, and its decision is remembered
 * for each combination of the answers that the condition reads.
 */
export function gatesOf(turns: readonly Turn[], firstMove: Int32Array): (Gate | undefined)[] {
  const places = new Map(turns.map(({ question }, turn) => [question.id, turn]));
  return turns.map(({ question }, place): Gate | undefined => {
    if (!question.showIf) return undefined;
    const tested = testsIn(question.showIf).map((test) => places.get(test.question) ?? place);
    const read = [...new Set(tested)].filter((turn) => turn < place);
    const ask: Gate = (picks) => {
      const shown = read
        .filter((turn) => picks[turn]! >= 0)
        .map((turn) => {
          const { question: earlier, moves } = turns[turn]!;
          return [earlier.id, moves[picks[turn]! - firstMove[turn]!]!.answer] as const;
        });
      return isShown(question, new Map(shown));
    };
    const states = read.map((turn) => turns[turn]!.moves.length + 1);
    const combinations = states.reduce((product, count) => product * count, 1);
    if (combinations > mostRemembered) return ask;

    const known = new Int8Array(combinations);
    return (picks) => {
      let key = 0;
      for (let index = 0; index < read.length; index++) {
        const turn = read[index]!;
        key = key * states[index]! + (picks[turn]! < 0 ? 0 : picks[turn]! - firstMove[turn]! + 1);
      }
      return (known[key] ||= ask(picks) ? 1 : -1) > 0;
    };
  });
}
