import type { Scores } from '../../engine/dimension.ts';
import { own } from '../../engine/own.ts';
import { contributionRange } from '../../engine/percent.ts';
import type { Random } from '../../engine/random.ts';
import { sum } from '../sum.ts';
import type { Player, QuizToPlay } from './Player.ts';

/**
 * Makes players who are like a profile: `steadiness` of the time, they take the answer that keeps
 * their sums most nearly on course for it. Leaning to poles would overshoot a moderate profile.
 */
export function profilePlayers(
  { answerTable, rules }: QuizToPlay,
  steadiness: number,
  random: Random,
): (profile: Scores) => Player {
  const { firstAnswer, weights } = answerTable;
  const { firstCell, columns, values } = weights;
  const { dimensions, questions } = rules;
  const ranges = questions.map((question) =>
    dimensions.map(({ id }) => contributionRange(question, id)),
  );
  const ends = dimensions.map((_, place) =>
    [0, 1].map((end) => sum(ranges.map((row) => row[place]![end]!))),
  );
  const touched = ranges.map((row) =>
    row.flatMap(([least, most], place) => (least || most ? [{ place, least, most }] : [])),
  );
  /** How far each sum is ahead of its course. */
  const lead = new Float64Array(dimensions.length);

  return (profile) => {
    const counts = dimensions.map(({ id }) => +(own(profile, id) !== undefined));
    const parts = dimensions.map(({ id, percent }, place) => {
      const [least, most] = percent ? [0, 100] : ends[place]!;
      return ((own(profile, id) ?? 0) - least!) / (most! - least! || 1);
    });
    return (plan) => {
      answerTable.draw(plan, random);
      lead.fill(0);
      for (let index = 0; index < plan.length; index++) {
        for (const { place, least, most } of touched[index]!) {
          lead[place]! -= least + parts[place]! * (most - least);
        }
        if (random() < steadiness) {
          const [first, count] = [
            firstAnswer[index]!,
            firstAnswer[index + 1]! - firstAnswer[index]!,
          ];
          const drawn = plan[index]! - first;
          let best = Infinity;
          // It starts at the answer drawn, so that a tie goes to no answer in particular.
          for (let turn = 0; turn < count; turn++) {
            const answer = first + ((drawn + turn) % count);
            // What the answer adds to the sum of the squares of the leads.
            let growth = 0;
            for (let cell = firstCell[answer]!; cell < firstCell[answer + 1]!; cell++) {
              const place = columns[cell]!;
              growth += counts[place]! * values[cell]! * (2 * lead[place]! + values[cell]!);
            }
            if (growth >= best) continue;
            best = growth;
            plan[index] = answer;
          }
        }
        weights.addTo(lead, plan[index]!);
      }
      return plan;
    };
  };
}
