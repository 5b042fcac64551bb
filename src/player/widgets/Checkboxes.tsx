import type { ReactNode } from 'react';
import { useOptions } from '../question/useOptions.ts';
import { ChoiceLabel } from './ChoiceLabel.tsx';
import type { FieldProps } from './fieldProps.ts';

/** Any number of options. A group cannot be invalid in ARIA, so each of its boxes says so. */
export function Checkboxes({ question, value, onChange, control }: FieldProps<'multi'>): ReactNode {
  const options = useOptions(question);
  const ticked = typeof value === 'object' ? value : [];
  const toggle = (index: number): void =>
    onChange(
      [...question.options.keys()].filter((each) => ticked.includes(each) !== (each === index)),
    );
  return (
    <div
      role="group"
      className="og-choices"
      {...control}
      aria-invalid={undefined}
      aria-required={undefined}
    >
      {options.map((option) => (
        <label key={option.value} className="og-choice">
          <input
            type="checkbox"
            aria-invalid={control['aria-invalid']}
            aria-describedby={control['aria-invalid'] ? control['aria-describedby'] : undefined}
            checked={ticked.includes(option.value)}
            onChange={() => toggle(option.value)}
          />
          <ChoiceLabel choice={option} />
        </label>
      ))}
    </div>
  );
}
