import type { ReactNode } from 'react';
import type { FieldProps } from './fieldProps.ts';

/** Stands for a date that is partly filled in: the browser does not say with what. */
const partial = '--';

/** The browser's own date picker, which suits days near today. */
export function Calendar({ question, value, onChange, control }: FieldProps<'date'>): ReactNode {
  function report({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const entered = input.validity.badInput ? partial : input.value;
    if (entered !== (value ?? '')) onChange(entered);
  }
  return (
    <input
      {...control}
      type="date"
      className="og-input og-calendar"
      min={question.min}
      max={question.max ?? '9999-12-31'}
      value={value === partial ? '' : String(value ?? '')}
      onChange={report}
      // No change is fired until every part has been filled in.
      onKeyUp={report}
    />
  );
}
