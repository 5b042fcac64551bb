import type { StoredResponse, Summary } from './serviceTypes.ts';

/** A whole number, with its thousands marked. */
export const sayCount = (count: number): string => count.toLocaleString('en');

/** A share in whole percents. Only none is 0%, and only all is 100%. */
export function sayShare(count: number, total: number): string {
  const percent = total > 0 ? Math.round((100 * count) / total) : 0;
  if (percent === 0 && count > 0) return '<1%';
  return percent === 100 && count < total ? '>99%' : `${percent}%`;
}

/** A moment, in the reviewer's time zone. */
export const sayTime = (time: string): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** The title of a response's result, or else how far the response got. */
export function sayOutcome({ status, result }: StoredResponse, { results }: Summary): string {
  if (status === 'DRAFT') return 'Unfinished';
  return results.find(({ id }) => id === result?.id)?.title ?? 'Finished';
}

/** For each question, how many responses got at least as far as answering it. */
export function stillAnswering({ started, unanswered, questions }: Summary): number[] {
  let left = started - unanswered;
  return questions.map(({ stoppedAfter }) => {
    const here = left;
    left -= stoppedAfter;
    return here;
  });
}
