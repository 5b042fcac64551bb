import { useEffect, useMemo, useState } from 'react';
import type { Quiz } from '../../format/quiz.ts';
import { attemptLocalStorage } from '../attempt/attemptLocalStorage.ts';
import { resolveImageUrls } from '../loading/resolveImageUrls.ts';
import { fetchPublished } from '../loading/fetchPublished.ts';
import { wouldStartingOverHelp } from '../loading/wouldStartingOverHelp.ts';
import type { QuizToLoad } from './publicTypes.ts';

/** A quiz on its way: there is neither a `quiz` nor an `error` until it has come, or failed to. */
export interface Loading {
  quiz?: Quiz;
  error?: Error;
  /** Whether erasing the saved attempt would get past the error. */
  canStartOver?: boolean;
  reload(): void;
}

function startedVersion(storageKey: string | undefined): string | undefined {
  const saved = storageKey === undefined ? undefined : attemptLocalStorage(storageKey).saved();
  return saved?.answers.length ? saved.version : undefined;
}

/** Loads a quiz. An attempt that is saved under `storageKey` holds it to its version. */
export function useLoadQuiz(wanted: QuizToLoad, storageKey?: string): Loading {
  const { quiz: given, base } = wanted.quiz ? wanted : {};
  const { store, name, version, locale } = wanted.quiz ? {} : wanted;
  const [round, setRound] = useState(0);
  const request = JSON.stringify([store, name, version, locale, storageKey, round]);
  const [reply, setReply] = useState<Omit<Loading, 'reload'> & { request: string }>();

  useEffect(() => {
    if (store === undefined || name === undefined) return;
    let isWanted = true;
    const started = version === undefined ? startedVersion(storageKey) : undefined;
    fetchPublished(store, name, version ?? started, locale).then(
      (quiz) => isWanted && setReply({ request, quiz }),
      async (error: Error) => {
        const canStartOver =
          started !== undefined &&
          (await wouldStartingOverHelp({ store, name, version: started, locale, error }));
        if (isWanted) setReply({ request, error, canStartOver });
      },
    );
    return () => void (isWanted = false);
  }, [store, name, version, locale, storageKey, request]);

  const located = useMemo(() => {
    const page = globalThis.document?.baseURI;
    return given && base && (page || base.includes('://'))
      ? resolveImageUrls(given, new URL(base, page).href)
      : given;
  }, [given, base]);
  if (!given && (store === undefined || !name)) {
    throw new TypeError('Give either `quiz`, or both `store` and `name`.');
  }
  const { quiz, error, canStartOver } = reply?.request === request ? reply : {};
  return {
    quiz: located ?? quiz,
    error,
    canStartOver,
    reload: () => setRound((count) => count + 1),
  };
}
