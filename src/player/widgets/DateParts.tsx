import type { ReactNode } from 'react';
import { useSay } from '../useSay.ts';
import type { FieldProps } from './fieldProps.ts';

const parts = ['year', 'month', 'day'] as const;

/** Day, month and year, in the language's order. Unlike a picker, it keeps a half-typed date. */
export function DateParts({ value, onChange, control, locale }: FieldProps<'date'>): ReactNode {
  const say = useSay();
  const format = new Intl.DateTimeFormat(locale, { month: 'long', calendar: 'gregory' });
  const order = new Intl.DateTimeFormat(locale, { calendar: 'gregory' })
    .formatToParts()
    .flatMap(({ type }) => parts.filter((part) => part === type));
  const typed = String(value ?? '').split('-');

  function inputOf(part: (typeof parts)[number]): ReactNode {
    const shared = {
      className: 'og-input',
      'aria-invalid': control['aria-invalid'],
      'aria-describedby': control['aria-describedby'],
      value: typed[parts.indexOf(part)] ?? '',
      onChange({ target }: { target: { value: string } }): void {
        const next = parts.map((each, index) =>
          each === part ? target.value.replaceAll('-', '') : (typed[index] ?? ''),
        );
        onChange(next.some((text) => text.trim()) ? next.join('-') : undefined);
      },
    };
    if (part !== 'month') return <input {...shared} inputMode="numeric" autoComplete="off" />;
    return (
      <select {...shared} aria-label={say('form.month')}>
        <option value="" />
        {Array.from({ length: 12 }, (_, month) => (
          <option key={month} value={String(month + 1).padStart(2, '0')}>
            {format.format(new Date(2000, month, 15))}
          </option>
        ))}
      </select>
    );
  }

  return (
    <div
      role="group"
      className="og-date"
      id={control.id}
      aria-labelledby={control['aria-labelledby']}
    >
      {order.map((part) => (
        <label key={part} data-part={part}>
          {say(`form.${part}`)}
          {inputOf(part)}
        </label>
      ))}
    </div>
  );
}
