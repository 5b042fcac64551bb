import { use, type ReactNode } from 'react';
import { answerForDigit } from '../question/answerForDigit.ts';
import { shownOptions } from '../question/shownOptions.ts';
import { ChoiceLabel } from './ChoiceLabel.tsx';
import type { FieldProps } from './fieldProps.ts';
import { QuestionFadingContext } from './QuestionFadingContext.ts';
import { tileAttributes } from './tileAttributes.ts';
import { useDigitKeys } from './useDigitKeys.ts';

/** A choice as buttons. Native radios would choose, and so advance, on every arrow key. */
export function OptionButtons(props: FieldProps<'choice'>): ReactNode {
  const { question, value, onChange, order, control } = props;
  const options = shownOptions(props);
  const isLocked = use(QuestionFadingContext);
  useDigitKeys((digit) => onChange(answerForDigit(question, order, digit)));
  return (
    <div
      role="group"
      aria-labelledby={control['aria-labelledby']}
      className="og-options"
      {...tileAttributes(options)}
    >
      {options.map((option, place) => (
        <button
          key={option.value}
          type="button"
          className="og-option"
          data-answer
          aria-pressed={value === option.value}
          aria-disabled={isLocked}
          aria-keyshortcuts={place < 9 ? String(place + 1) : undefined}
          onClick={() => onChange(option.value)}
        >
          <span className="og-option-key" aria-hidden>
            {place + 1}
          </span>
          <ChoiceLabel choice={option} />
        </button>
      ))}
    </div>
  );
}
