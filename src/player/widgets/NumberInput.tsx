import type { ReactNode } from 'react';
import type { FieldProps } from './fieldProps.ts';

/** A number, typed as text: `type="number"` would hide a half-typed one, and so lose it. */
export function NumberInput(props: FieldProps<'number'> & { children?: ReactNode }): ReactNode {
  const { question, value, onChange, control, unit, children } = props;
  // The number pads of phones have no minus sign.
  const isSigned = (question.min ?? -1) < 0;
  return (
    <div className="og-inline">
      <input
        {...control}
        aria-labelledby={`${control['aria-labelledby']} ${unit ? `${control.id}-unit` : ''}`.trim()}
        className="og-input og-number"
        inputMode={isSigned ? 'text' : question.integer ? 'numeric' : 'decimal'}
        autoComplete="off"
        value={String(value ?? '')}
        onChange={({ target }) => onChange(target.value)}
      />
      {children}
      {unit && <span id={`${control.id}-unit`}>{unit}</span>}
    </div>
  );
}
