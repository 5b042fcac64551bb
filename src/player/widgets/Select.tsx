import type { ReactNode } from 'react';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';

/** A choice among many options. */
export function Select({ question, value, onChange, control }: FieldProps<'choice'>): ReactNode {
  const say = useSay();
  return (
    <select
      {...control}
      className="og-input"
      value={String(value ?? '')}
      onChange={({ target }) => onChange(target.value ? Number(target.value) : undefined)}
    >
      <option value="">{say('form.choose')}</option>
      {question.options.map(({ text }, index) => (
        <option key={index} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}
