import { useCallback, useEffect, useState } from 'react';
import { listQuizzes, type Listed } from '../../keep/library.ts';
import { watchOtherTabs } from '../../keep/otherTabs.ts';

/** The author's quizzes, once they are known. The list follows what other tabs do. */
export function useQuizzes(): { quizzes?: Listed[]; failure?: string; reload(): Promise<void> } {
  const [listed, setListed] = useState<Awaited<ReturnType<typeof listQuizzes>>>();
  const reload = useCallback(() => listQuizzes().then(setListed), []);
  useEffect(() => {
    void reload();
    return watchOtherTabs(() => void reload());
  }, [reload]);
  return { ...listed, reload };
}
