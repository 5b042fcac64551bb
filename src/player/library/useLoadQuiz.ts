import { useEffect, useMemo, useState } from 'react';
import type { Quiz } from '../../format/quiz.ts';
import { attemptLocalStorage } from '../attempt/attemptLocalStorage.ts';
import { resolveImageUrls } from '../loading/resolveImageUrls.ts';
import { fetchPublished } from '../loading/fetchPublished.ts';
import type { QuizToLoad } from './publicTypes.ts';

/** A quiz on its way: there is neither a `quiz` nor an `error` until it has come, or failed to. */
export interface Loading {
  quiz?: Quiz;
  error?: Error;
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
  const [reply, setReply] = useState<{ request: string; quiz?: Quiz; error?: Error }>();

  useEffect(() => {
    if (store === undefined || name === undefined) return;
    let isWanted = true;
    fetchPublished(store, name, version ?? startedVersion(storageKey), locale).then(
      (quiz) => isWanted && setReply({ request, quiz }),
      (error: Error) => isWanted && setReply({ request, error }),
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
  const { quiz, error } = reply?.request === request ? reply : {};
  return { quiz: located ?? quiz, error, reload: () => setRound((count) => count + 1) };
}
