import { isDate } from '../../engine/answerFault.ts';

/** A `YYYY-MM-DD` day in words. It is the same day in every time zone. */
export function sayDate(locale: string, date: string): string {
  if (!isDate(date)) return date;
  const options = { dateStyle: 'long', timeZone: 'UTC', calendar: 'gregory' } as const;
  return new Intl.DateTimeFormat(locale, options).format(new Date(date));
}
