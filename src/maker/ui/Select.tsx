import type { ComponentProps, ReactNode } from 'react';

/** Values, each with what the author reads. */
export type Choices = (readonly [value: string, label: string])[];

interface SelectProps extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  value: string;
  choices: Choices;
  onChange(value: string): void;
}

/** The browser's own menu, which suits a phone best. A value that is not among the choices is kept. */
export function Select({ value, choices, onChange, ...select }: SelectProps): ReactNode {
  const isKnown = choices.some(([each]) => each === value);
  return (
    <select
      className="input"
      {...select}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    >
      {!isKnown && (
        <option value={value} disabled>
          Choose…
        </option>
      )}
      {choices.map(([each, label], index) => (
        <option key={index} value={each}>
          {label}
        </option>
      ))}
    </select>
  );
}
