import type { ReactNode } from 'react';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';

/** One box. Unticked, it is no answer, so a required one must be ticked. */
export function Tickbox({ value, onChange, control }: FieldProps<'boolean'>): ReactNode {
  const say = useSay();
  return (
    <label className="og-choice og-tickbox">
      <input
        {...control}
        type="checkbox"
        checked={value === true}
        onChange={({ target }) => onChange(target.checked || undefined)}
      />
      <span>{say('form.yes')}</span>
    </label>
  );
}
