import type { ReactNode } from 'react';
import { shownOptions } from '../question/shownOptions.ts';
import { useSay } from '../useSay.ts';
import { ChoiceLabel } from './ChoiceLabel.tsx';
import type { FieldProps } from './fieldProps.ts';
import { tileAttributes } from './tileAttributes.ts';

/** Any number of options. A group cannot be invalid in ARIA, so each of its boxes says so. */
export function Checkboxes(props: FieldProps<'multi'>): ReactNode {
  const { question, value, onChange, control } = props;
  const say = useSay();
  const options = shownOptions(props);
  const ticked = typeof value === 'object' ? value : [];
  const toggle = (index: number): void =>
    onChange(
      [...question.options.keys()].filter((each) => ticked.includes(each) !== (each === index)),
    );
  const descriptionOf = (index: number): string | undefined =>
    [
      question.options[index]?.exclusive && `${control.id}-exclusive`,
      control['aria-invalid'] && control['aria-describedby'],
    ]
      .filter(Boolean)
      .join(' ') || undefined;
  return (
    <div
      role="group"
      className="og-choices"
      {...tileAttributes(options)}
      {...control}
      aria-invalid={undefined}
      aria-required={undefined}
    >
      {options.map((option) => (
        <label key={option.value} className="og-choice">
          <input
            type="checkbox"
            aria-invalid={control['aria-invalid']}
            aria-describedby={descriptionOf(option.value)}
            checked={ticked.includes(option.value)}
            onChange={() => toggle(option.value)}
          />
          <ChoiceLabel choice={option} />
        </label>
      ))}
      {question.options.some(({ exclusive }) => exclusive) && (
        <span id={`${control.id}-exclusive`} hidden>
          {say('form.exclusive')}
        </span>
      )}
    </div>
  );
}
