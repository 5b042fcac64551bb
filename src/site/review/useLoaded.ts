import { useEffect, useState } from 'react';

interface Outcome<T> {
  value?: T;
  fault?: string;
}

/**
 * Runs `load` whenever it or `round` changes. The last value stays while the next one loads, so
 * that the page keeps its place and its focus. A late reply to an earlier request is dropped.
 */
export function useLoaded<T>(
  load: () => Promise<T>,
  round: number,
): Outcome<T> & { isLoading: boolean } {
  const [last, setLast] = useState<Outcome<T> & { load?: unknown; round?: number }>({});
  useEffect(() => {
    let isCurrent = true;
    const settle = (outcome: Outcome<T>): void => {
      if (isCurrent) setLast({ ...outcome, load, round });
    };
    load().then(
      (value) => settle({ value }),
      (error: Error) => settle({ fault: error.message }),
    );
    return () => void (isCurrent = false);
  }, [load, round]);
  const isLoading = last.load !== load || last.round !== round;
  return { value: last.value, fault: isLoading ? undefined : last.fault, isLoading };
}
