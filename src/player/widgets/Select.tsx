import type { ReactNode } from 'react';
import { shownOptions } from '../question/shownOptions.ts';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';

/** A choice among many options. */
export function Select(props: FieldProps<'choice'>): ReactNode {
  const { value, onChange, control } = props;
  const say = useSay();
  const options = shownOptions(props);
  return (
    <select
      {...control}
      className="og-input"
      value={String(value ?? '')}
      onChange={({ target }) => onChange(target.value ? Number(target.value) : undefined)}
    >
      <option value="">{say('form.choose')}</option>
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.text}
        </option>
      ))}
    </select>
  );
}
