import type { ReactNode } from 'react';
import { parseFieldValue } from '../attempt/fieldValue.ts';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';
import { NumberInput } from './NumberInput.tsx';

/** A small number, with buttons that count down and up within its limits. */
export function Stepper(props: FieldProps<'number'>): ReactNode {
  const say = useSay();
  const { question, value, onChange, control, locale } = props;
  const { min = -Infinity, max = Infinity } = question;
  const now = parseFieldValue(question, value, locale);
  const button = (by: number): ReactNode => (
    <button
      type="button"
      className="og-button og-nudge"
      aria-label={say(by < 0 ? 'form.less' : 'form.more')}
      aria-describedby={control['aria-labelledby']}
      onClick={() => {
        const next = typeof now === 'number' ? Math.round(now + by) : Math.max(0, by);
        onChange(Math.min(max, Math.max(min, next)));
      }}
    >
      {by < 0 ? '−' : '+'}
    </button>
  );
  return (
    <NumberInput {...props}>
      {button(-1)}
      {button(1)}
    </NumberInput>
  );
}
