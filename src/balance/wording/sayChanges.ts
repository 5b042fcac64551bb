import type { Test } from '../../engine/conditions.ts';
import type { Change, ThresholdParameter, WeightParameter } from '../../engine/parameter.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import { sayCheck } from '../../words/sayCheck.ts';
import { speaker } from '../../words/speaker.ts';

/** One change in words: what it is about, how that was, and how it is now. */
export interface SaidChange {
  subject: string;
  /** The result or dimension that the points go to, or that a profile's number is on. */
  scored?: string;
  before: string;
  after: string;
}

/** The changes to one question or result. */
export interface ChangeGroup {
  list: 'questions' | 'results';
  index: number;
  title: string;
  changes: SaidChange[];
}

const say = speaker('en');

const sayNumber = (value: number): string => String(value).replace('-', '−');

function answerOf({ questions }: Rules, { question: index, option = 0 }: WeightParameter): string {
  const question = questions[index];
  if (question && 'options' in question) return question.options[option]?.text ?? '';
  return question?.type === 'boolean' ? 'Yes' : 'Agreeing';
}

/** The tuner's changes in the words that players see, grouped by question and then by result. */
export function sayChanges(
  rules: Rules<ResultRule & { title: string }>,
  changes: readonly Change[],
): ChangeGroup[] {
  const { dimensions, questions, results } = rules;
  const groups = new Map<string, ChangeGroup>();
  function add(list: ChangeGroup['list'], index: number, change: SaidChange): void {
    const title = (list === 'questions' ? questions[index]?.prompt : results[index]?.title) ?? '';
    const group = groups.get(`${list}/${index}`) ?? { list, index, title, changes: [] };
    groups.set(`${list}/${index}`, group);
    group.changes.push(change);
  }
  const asks = (condition: Test): string => sayCheck(say, dimensions, 'asks', { condition });
  // Both ends of a range may move, and they are then one change to read.
  const tests = new Map<string, ThresholdParameter & { moved: Test }>();

  for (const { parameter, value } of changes) {
    if (parameter.kind === 'threshold') {
      const key = [parameter.result, ...parameter.path].join();
      const moved = { ...(tests.get(key)?.moved ?? parameter.test), [parameter.field]: value };
      tests.set(key, { ...parameter, moved });
      continue;
    }
    const scored = dimensions.find(({ id }) => id === parameter.dimension)?.label;
    const numbers = { scored, before: sayNumber(parameter.value), after: sayNumber(value) };
    if (parameter.kind === 'profile')
      add('results', parameter.result, { subject: 'Its ideal score', ...numbers });
    else add('questions', parameter.question, { subject: answerOf(rules, parameter), ...numbers });
  }
  for (const { result, test, moved } of tests.values())
    add('results', result, {
      subject: 'Its rule asks for',
      before: asks(test),
      after: asks(moved),
    });
  return [...groups.values()];
}
