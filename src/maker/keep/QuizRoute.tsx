import { useEffect, useState, type ReactNode } from 'react';
import type { KeptDraft } from './KeptDraft.ts';
import { openQuiz } from './library.ts';
import { OpenQuiz } from './OpenQuiz.tsx';
import { Unopened, Waiting } from './Unopened.tsx';

interface Found {
  id: string;
  kept?: KeptDraft;
  error?: unknown;
}

/** `#/quiz/<id>/`: the editor, or why the quiz does not open. */
export function QuizRoute({ id }: { id: string }): ReactNode {
  const [found, setFound] = useState<Found>();
  useEffect(() => {
    let isWanted = true;
    void openQuiz(id)
      .then(
        (kept): Found => ({ id, kept }),
        (error: unknown): Found => ({ id, error }),
      )
      .then((each) => isWanted && setFound(each));
    return () => void (isWanted = false);
  }, [id]);

  // A quiz that becomes a copy gets a new id, and its editor stays as it is.
  if (found?.kept && [found.id, found.kept.state.id].includes(id)) {
    return <OpenQuiz key={found.kept.writer} kept={found.kept} id={id} />;
  }
  return found?.id === id ? <Unopened id={id} error={found.error} /> : <Waiting />;
}
