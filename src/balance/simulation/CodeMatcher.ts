import { codeOf } from '../../engine/code.ts';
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
  private readonly rules: Rules;
  private readonly root = fork();

  constructor(rules: Rules) {
    this.rules = rules;
  }

  match(scores: Float64Array): PackedOutcome {
    let at = this.root;
    for (let place = 0; place < scores.length; place++) {
      at = scores[place]! > 0 ? (at.right ??= fork()) : (at.left ??= fork());
    }
    return (at.outcome ??= this.spell(scores));
  }

  private spell(scores: Float64Array): PackedOutcome {
    const { dimensions, results } = this.rules;
    const named = Object.fromEntries(dimensions.map(({ id }, place) => [id, scores[place]!]));
    const code = codeOf(dimensions, named);
    const result = results.findIndex(({ id }) => id === code);
    return packOutcome(result < 0 ? results.length : result, 'code');
  }
}
