import type { ReactNode } from 'react';
import type { FieldProps } from './fieldProps.ts';

/** Several lines, with a count of the characters where there is a limit. */
export function TextArea({ question, value, onChange, control }: FieldProps<'text'>): ReactNode {
  const text = String(value ?? '');
  const { maxLength } = question;
  const length = [...text.trim()].length;
  return (
    <>
      <textarea
        {...control}
        className="og-input"
        dir={text ? 'auto' : undefined}
        rows={3}
        value={text}
        onChange={({ target }) => onChange(target.value)}
      />
      {maxLength !== undefined && (
        <p className="og-count" data-over={length > maxLength}>
          <span dir="ltr" translate="no">{`${length} / ${maxLength}`}</span>
        </p>
      )}
    </>
  );
}
