import type { Condition } from '../../src/engine/conditions.ts';
import type { Question, Weights } from '../../src/engine/question.ts';
import type { Dimension } from '../../src/engine/dimension.ts';
import type { ResultRule, Rules } from '../../src/engine/rules.ts';

/** Three dimensions, `a`, `b` and `c`, whose codes are their letters in lower and upper case. */
export const dimensions: Dimension[] = ['a', 'b', 'c'].map((id) => {
  const label = id.toUpperCase();
  return { id, label, left: 'Low', right: 'High', leftCode: id, rightCode: label };
});

/** A required question of any type. */
export function question(id: string, fields: Partial<Question>): Question {
  return { id, prompt: id, required: true, fingerprint: id, ...fields } as Question;
}

/** A `choice` question with an option for each set of weights. */
export function choice(id: string, ...weights: Weights[]): Question {
  const options = weights.map((each, index) => ({ text: `Option ${index}`, weights: each }));
  return question(id, { type: 'choice', options });
}

/** A result's rule, of priority 0 unless `more` says otherwise. */
export function result(
  id: string,
  conditions: Condition[],
  more?: Partial<ResultRule>,
): ResultRule {
  return { id, priority: 0, conditions, ...more };
}

/** A quiz's rules over the three dimensions. */
export function rulesWith(parts: Partial<Rules>): Rules {
  return { matching: 'rules', dimensions, questions: [], results: [], ...parts };
}
