import { codeOf } from '../../engine/code.ts';
import type { Rules } from '../../engine/rules.ts';
import { endingOf, type Ending, type Matcher } from './ending.ts';

interface Fork {
  left?: Fork;
  right?: Fork;
  ending?: Ending;
}

const fork = (): Fork => ({ left: undefined, right: undefined, ending: undefined });

/** Matches by code. The engine spells each combination of sides once. */
export class CodeMatcher implements Matcher {
  private readonly rules: Rules;
  private readonly root = fork();

  constructor(rules: Rules) {
    this.rules = rules;
  }

  match(scores: Float64Array): Ending {
    let at = this.root;
    for (let place = 0; place < scores.length; place++) {
      at = scores[place]! > 0 ? (at.right ??= fork()) : (at.left ??= fork());
    }
    return (at.ending ??= this.spell(scores));
  }

  private spell(scores: Float64Array): Ending {
    const { dimensions, results } = this.rules;
    const named = Object.fromEntries(dimensions.map(({ id }, place) => [id, scores[place]!]));
    const code = codeOf(dimensions, named);
    const result = results.findIndex(({ id }) => id === code);
    return endingOf(result < 0 ? results.length : result, 'code');
  }
}
