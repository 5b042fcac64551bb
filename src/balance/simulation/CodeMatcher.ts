import { codeOf } from '../../engine/code.ts';
import { midpointOf } from '../../engine/dimension.ts';
import type { Rules } from '../../engine/rules.ts';
import { packOutcome, type PackedOutcome } from './packedOutcome.ts';
import type { Matcher } from './Matcher.ts';

interface Fork {
  left?: Fork;
  right?: Fork;
  outcome?: PackedOutcome;
}

const fork = (): Fork => ({ left: undefined, right: undefined, outcome: undefined });

/** Matches by code. The engine spells each combination of sides once. */
export class CodeMatcher implements Matcher {
  readonly cost: number;
  private readonly rules: Rules;
  private readonly midpoints: Float64Array;
  private readonly root = fork();

  constructor(rules: Rules) {
    this.rules = rules;
    this.midpoints = Float64Array.from(rules.dimensions, midpointOf);
    this.cost = rules.dimensions.length * (rules.dimensions.length + 1);
  }

  match(scores: Float64Array): PackedOutcome {
    let at = this.root;
    for (let place = 0; place < scores.length; place++) {
      at = scores[place]! > this.midpoints[place]! ? (at.right ??= fork()) : (at.left ??= fork());
    }
    return (at.outcome ??= this.spell(scores));
  }

  /** A score on its midpoint leans neither way, and takes the left letter. */
  isTie(scores: Float64Array): boolean {
    return scores.some((score, place) => score === this.midpoints[place]);
  }

  private spell(scores: Float64Array): PackedOutcome {
    const { dimensions, results } = this.rules;
    const named = Object.fromEntries(dimensions.map(({ id }, place) => [id, scores[place]!]));
    const code = codeOf(dimensions, named);
    const result = results.findIndex(({ id }) => id === code);
    return packOutcome(result < 0 ? results.length : result, 'code');
  }
}
