import { useEffect, useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { own } from '../../engine/own.ts';
import type { AttemptStore } from '../attempt/attemptStore.ts';
import { parseFieldValue } from '../attempt/fieldValue.ts';
import { optionOrder } from '../question/optionOrder.ts';
import { settleExclusive } from '../question/settleExclusive.ts';
import { Heading } from '../ui/Heading.tsx';
import { useAttempt } from '../attempt/useAttempt.ts';
import { useSay } from '../useSay.ts';
import type { ShownStep } from './stepProgress.ts';
import { FormField } from './FormField.tsx';
import { focusField } from './focusField.ts';
import { useAnswerFlow } from './useAnswerFlow.ts';

interface Props {
  store: AttemptStore;
  step: ShownStep;
  /** The question that takes the focus on arrival. */
  target?: string;
  /** What the main button says. */
  onward: 'next' | 'finish' | 'return';
  onBack?(): void;
  onDone(): void;
}

/** One step's questions and buttons. Give it a key, so that each starts with no fault showing. */
export function StepForm({ store, step, target, onward, onBack, onDone }: Props): ReactNode {
  const say = useSay();
  const { answers, values, faults, changed } = useAttempt(store);
  const { title, description, questions } = step;
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => focusField(form.current, target), [target]);
  const flow = useAnswerFlow(store, form);

  // A fault waits for Next: shown on blur, it would move the next field from under the pointer.
  const faulty = questions.filter(({ id }) => faults.has(id));
  const [flagged, setFlagged] = useState(() =>
    faulty
      .filter((each) => parseFieldValue(each, values.get(each.id), store.quiz.locale) !== undefined)
      .map(({ id }) => id),
  );
  const showing = faulty.filter(({ id }) => flagged.includes(id)).length;

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (faulty[0]) {
      // The fault must be in the page before the focus lands, or it is not read out.
      flushSync(() => setFlagged(faulty.map(({ id }) => id)));
      focusField(form.current, faulty[0].id);
    } else {
      store.skip(questions);
      onDone();
    }
  }

  const isBlank = !faulty[0] && questions.every(({ id }) => own(answers, id) === undefined);
  return (
    <form
      ref={form}
      noValidate
      className="og-step-form"
      onSubmit={submit}
      {...flow.handlers}
      onKeyDown={(event) => {
        const isHeld = event.repeat && event.key === 'Enter';
        if (isHeld && !(event.target instanceof HTMLTextAreaElement)) event.preventDefault();
      }}
    >
      {title && (
        <Heading isArrival className="og-title">
          {title}
        </Heading>
      )}
      {description && <p className="og-lead">{description}</p>}
      {questions.map((question) => (
        <FormField
          key={question.id}
          quiz={store.quiz}
          question={question}
          isAlone={!title && !store.quiz.layout?.perScreen}
          order={optionOrder(question, store.shuffleSeed)}
          isChanged={changed.has(question.id)}
          value={values.get(question.id) ?? undefined}
          fault={flagged.includes(question.id) ? faults.get(question.id) : undefined}
          onChange={(value) => {
            flow.onAnswer(question);
            store.answer(
              question,
              settleExclusive(question, values.get(question.id), value ?? null),
            );
          }}
        />
      ))}
      {showing > 1 && <p className="og-fault">{say('form.faults', { count: showing })}</p>}
      <div className="og-buttons">
        {onBack && (
          <button type="button" className="og-button" onClick={onBack}>
            {say('form.back')}
          </button>
        )}
        <button
          type="submit"
          className="og-button og-primary"
          // The second half of a double click would land on the next step's button.
          onClick={(event) => event.detail > 1 && event.preventDefault()}
        >
          {say(onward === 'next' && isBlank ? 'form.skip' : `form.${onward}`)}
        </button>
      </div>
    </form>
  );
}
