import { Ajv, type ValidateFunction } from 'ajv';
import { answerFault, fitsQuestion } from '../../engine/answerFault.ts';
import { isAnswered, isShown } from '../../engine/branching.ts';
import { own } from '../../engine/own.ts';
import type { Answer, Answers } from '../../engine/question.ts';
import { speaker } from '../../words/speaker.ts';
import type { Say } from '../../words/say.ts';
import { refusal } from '../faults.ts';
import type { Form } from '../quizzes/form.ts';
import { answersSchema } from './answersSchema.ts';

interface Fault {
  code: string;
  message: string;
}

interface Checker {
  validate: ValidateFunction;
  say: Say;
}

const mostFaults = 200;
const checkers = new WeakMap<Form, Checker>();

function checkerOf(form: Form): Checker {
  const checker = checkers.get(form) ?? {
    validate: new Ajv({ allErrors: true, ownProperties: true, validateSchema: false }).compile(
      answersSchema(form.questions),
    ),
    say: speaker(form.locale, form.words),
  };
  checkers.set(form, checker);
  return checker;
}

function schemaFaults({ errors }: ValidateFunction): [string, Fault][] {
  return (errors ?? []).map(({ keyword, instancePath, params, message }) => {
    if (keyword === 'additionalProperties') {
      const fault = { code: 'unknown', message: 'This version has no such question.' };
      return [String(params.additionalProperty), fault];
    }
    const field = (instancePath.split('/')[1] ?? '').replaceAll('~1', '/').replaceAll('~0', '~');
    return keyword === 'pattern'
      ? [field, { code: 'characters', message: 'Remove the NUL character or lone surrogate.' }]
      : [field, { code: 'schema', message: `The answer ${message}.` }];
  });
}

/** Gives the answers as they are stored, without blank ones, or refuses them field by field. */
export function checkAnswers(form: Form, given: unknown, isComplete: boolean): Answers {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw refusal('BAD_INPUT', '`answers` must be an object, by question id.');
  }
  const { validate, say } = checkerOf(form);
  const blank = new Set<string>();
  const shown = new Map<string, Answer | undefined>();
  const faults = new Map<string, Fault>();

  for (const question of form.questions) {
    const { id } = question;
    const value = own(given as Record<string, unknown>, id);
    const fitting = fitsQuestion(question, value) ? value : undefined;
    if (fitting !== undefined && !isAnswered(fitting)) blank.add(id);
    const isGiven = value !== undefined && !blank.has(id);
    if (isShown(question, shown)) {
      shown.set(id, fitting);
      const fault = isGiven || isComplete ? answerFault(question, value) : undefined;
      const code = fault?.key.replace('fault.', '') ?? '';
      if (fault) faults.set(id, { code, message: say(fault.key, fault.with) });
    } else if (isGiven) {
      faults.set(id, {
        code: 'hidden',
        message: 'The other answers do not lead to this question.',
      });
    }
  }

  const answers =
    blank.size === 0
      ? given
      : Object.fromEntries(Object.entries(given).filter(([id]) => !blank.has(id)));
  validate(answers);
  // Where both find a fault, the engine's words are the ones that the player shows.
  for (const [id, fault] of schemaFaults(validate)) if (!faults.has(id)) faults.set(id, fault);
  if (faults.size === 0) return answers as Answers;

  const fields = [...faults].slice(0, mostFaults).map(([field, fault]) => ({ field, ...fault }));
  const count = faults.size === 1 ? '1 answer is' : `${faults.size} answers are`;
  throw refusal('INVALID_ANSWERS', `${count} refused; see \`fields\`.`, { fields });
}
