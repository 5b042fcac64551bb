import { isAnswered } from '../../engine/branching.ts';
import type { Dimension } from '../../engine/dimension.ts';
import { contributionRange } from '../../engine/percent.ts';
import type { AnswerTable } from './AnswerTable.ts';
import { SparseRows } from './SparseRows.ts';

/** The sums that score 0 and 100 on each percent dimension. They depend on what was answered. */
export class PercentBounds {
  /** The lowest and then the highest sum of each dimension, for the picks last read. */
  readonly ends: Float64Array;
  /** Whether every play answers the same scored questions, so that `ends` never changes. */
  readonly isFixed: boolean;
  /** A row for each question. */
  private readonly ranges: SparseRows;
  private readonly isSkip: Uint8Array;

  constructor(dimensions: readonly Dimension[], { playable, possibleAnswers }: AnswerTable) {
    const rows = playable.map(({ question }) => {
      const weighted = 'options' in question ? question.options : [question];
      const named = new Set(
        weighted.flatMap((each) => ('weights' in each ? Object.keys(each.weights) : [])),
      );
      return dimensions.flatMap(({ id, percent }, place) =>
        percent && named.has(id)
          ? contributionRange(question, id).map((end, at) => [2 * place + at, end] as const)
          : [],
      );
    });
    this.ranges = new SparseRows(rows);
    this.isSkip = Uint8Array.from(possibleAnswers, ({ answer }) => +!isAnswered(answer));
    this.isFixed = playable.every(
      (each, index) =>
        rows[index]!.length === 0 ||
        (!each.question.showIf && each.possibleAnswers.every(({ answer }) => isAnswered(answer))),
    );
    this.ends = new Float64Array(2 * dimensions.length);
    for (const index of rows.keys()) this.ranges.addTo(this.ends, index);
  }

  /** Takes in the picks of a play. */
  read(picks: Int32Array): void {
    if (this.isFixed) return;
    const { ends, ranges, isSkip } = this;
    ends.fill(0);
    for (let questionIndex = 0; questionIndex < picks.length; questionIndex++) {
      const pick = picks[questionIndex]!;
      if (pick >= 0 && !isSkip[pick]) ranges.addTo(ends, questionIndex);
    }
  }
}
