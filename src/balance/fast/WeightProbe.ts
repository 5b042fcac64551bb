import { own } from '../../engine/own.ts';
import { weightsOf, type Question } from '../../engine/question.ts';
import type { Knob, Step, WeightKnob } from '../tune/knobs.ts';
import type { Effects } from './Effects.ts';
import type { Ending } from './ending.ts';
import type { Simulator } from './Simulator.ts';

/** One shift of one sum, and for each move the steps that would cause it. */
interface Nudge {
  place: number;
  shift: number;
  steps: (number[] | undefined)[];
}

/** The question with only this knob's weight, set to 1: a move's worth is then the knob's factor. */
function isolate(question: Question, { option, dimension }: WeightKnob): Question {
  const weights = { [dimension]: 1 };
  if ('weights' in question) return { ...question, weights };
  if (!('options' in question)) return question;
  const options = question.options.map(({ text }, at) => ({
    text,
    weights: at === option ? weights : {},
  }));
  return { ...question, options };
}

/**
 * Finds what each step of a weight would do to a play. Hundreds of steps come down to a few
 * shifts of a sum, so the play is matched again once for each shift, and not once for each step.
 */
export class WeightProbe {
  private readonly simulator: Simulator;
  private readonly nudges: Nudge[];

  constructor(simulator: Simulator, knobs: readonly Knob[], steps: readonly Step[]) {
    this.simulator = simulator;
    const { board, rules } = simulator;
    const nudges = new Map<string, Nudge>();
    steps.forEach((step, index) => {
      const knob = knobs[step.knob]!;
      if (knob.kind !== 'weight') return;
      const { question, moves } = board.turns[knob.question]!;
      const isolated = isolate(question, knob);
      const place = rules.dimensions.findIndex(({ id }) => id === knob.dimension);
      moves.forEach(({ answer }, move) => {
        const factor = answer !== undefined && own(weightsOf(isolated, answer), knob.dimension);
        if (!factor) return;
        const shift = factor * (step.value - knob.value);
        const key = `${place}/${shift.toFixed(9)}`;
        if (!nudges.has(key))
          nudges.set(key, { place, shift, steps: board.moves.map(() => undefined) });
        (nudges.get(key)!.steps[board.firstMove[knob.question]! + move] ??= []).push(index);
      });
    });
    this.nudges = [...nudges.values()];
  }

  /** Records the effects on the play that the simulator has just made. */
  probe(ending: Ending, effects: Effects): void {
    const { simulator } = this;
    const { scores, matcher } = simulator;
    const { sums, picks } = simulator.board;
    for (const { place, shift, steps } of this.nudges) {
      const score = scores[place]!;
      scores[place] = simulator.scoreOf(sums[place]! + shift);
      const other = scores[place] === score ? ending : matcher.match(scores);
      scores[place] = score;
      if (other === ending) continue;
      for (let turn = 0; turn < picks.length; turn++) {
        const causes = picks[turn]! < 0 ? undefined : steps[picks[turn]!];
        if (causes) for (const step of causes) effects.record(step, ending, other);
      }
    }
  }
}
