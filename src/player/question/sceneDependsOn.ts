import { testsIn } from '../../engine/branching.ts';
import type { Question } from '../../engine/question.ts';

/** Whether a question's scene may change with the answer to another. To fetch it sooner may waste it. */
export function sceneDependsOn({ variants = [] }: Question, { id }: Question): boolean {
  const tests = variants.flatMap(({ when, image }) => (image ? testsIn(when) : []));
  return tests.some(({ question }) => question === id);
}
