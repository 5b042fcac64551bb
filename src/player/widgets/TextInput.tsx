import type { ReactNode } from 'react';
import type { FieldProps } from './fieldProps.ts';

/** One line. It has no `maxLength`, which would cut pasted text short without a word. */
export function TextInput({ value, onChange, control }: FieldProps<'text'>): ReactNode {
  return (
    <input
      {...control}
      className="og-input"
      dir={value ? 'auto' : undefined}
      value={String(value ?? '')}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
