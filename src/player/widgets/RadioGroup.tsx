import { useRef, type ReactNode } from 'react';
import type { Answer } from '../../engine/question.ts';
import type { Choice } from '../question/choiceType.ts';
import { useSay } from '../useSay.ts';
import { ChoiceLabel } from './ChoiceLabel.tsx';
import type { FieldProps } from './fieldProps.ts';

interface Props extends FieldProps {
  choices: Choice<Answer>[];
  className: string;
  children?: ReactNode;
}

/** Native radios. None can be unticked, so an optional question gets a button that clears them. */
export function RadioGroup(props: Props): ReactNode {
  const { question, value, onChange, control, choices, className, children } = props;
  const say = useSay();
  const group = useRef<HTMLDivElement>(null);
  function clear(): void {
    onChange(undefined);
    group.current?.querySelector('input')?.focus();
  }
  return (
    <>
      <div ref={group} role="radiogroup" className={className} {...control}>
        {choices.map((choice) => (
          <label key={String(choice.value)} className="og-choice">
            <input
              type="radio"
              name={control.id}
              checked={value === choice.value}
              onChange={() => onChange(choice.value)}
            />
            <ChoiceLabel choice={choice} />
          </label>
        ))}
      </div>
      {children}
      {!question.required && value !== undefined && (
        <button
          type="button"
          className="og-link og-clear"
          aria-describedby={control['aria-labelledby']}
          onClick={clear}
        >
          {say('form.clear')}
        </button>
      )}
    </>
  );
}
