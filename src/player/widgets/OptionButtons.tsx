import type { ReactNode } from 'react';
import { useDigitKeys } from './useDigitKeys.ts';
import type { WidgetProps } from './widget.ts';

/** A choice as buttons. Native radios would choose, and so advance, on every arrow key. */
export function OptionButtons({
  question,
  answer,
  labelId,
  isLocked,
  onAnswer,
}: WidgetProps<'choice'>): ReactNode {
  useDigitKeys(question.options.length, onAnswer);
  return (
    <div role="group" aria-labelledby={labelId} className="og-options">
      {question.options.map(({ text }, index) => (
        <button
          key={index}
          type="button"
          className="og-option"
          data-answer
          aria-pressed={answer === index}
          aria-disabled={isLocked}
          aria-keyshortcuts={index < 9 ? String(index + 1) : undefined}
          onClick={() => onAnswer(index)}
        >
          <span className="og-option-key" aria-hidden>
            {index + 1}
          </span>
          <span>{text}</span>
        </button>
      ))}
    </div>
  );
}
