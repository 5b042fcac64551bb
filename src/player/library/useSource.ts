import { useEffect, useMemo, useState } from 'react';
import type { Quiz } from '../../format/quiz.ts';
import { attemptSlot } from '../attemptSlot.ts';
import { locateArt } from '../locateArt.ts';
import { fetchPublished } from './fetchPublished.ts';
import type { QuizSource } from './source.ts';

/** A quiz on its way: there is neither a `quiz` nor an `error` until it has come, or failed to. */
export interface Loading {
  quiz?: Quiz;
  error?: Error;
  reload(): void;
}

function startedVersion(storageKey: string | undefined): string | undefined {
  const saved = storageKey === undefined ? undefined : attemptSlot(storageKey).saved();
  return saved?.answers.length ? saved.version : undefined;
}

/** The quiz of a source. An attempt that is saved under `storageKey` holds it to its version. */
export function useSource(source: QuizSource, storageKey?: string): Loading {
  const { quiz: given, base } = source.quiz ? source : {};
  const { store, name, version, locale } = source.quiz ? {} : source;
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
      ? locateArt(given, new URL(base, page).href)
      : given;
  }, [given, base]);
  if (!given && (store === undefined || !name)) {
    throw new TypeError('Give either `quiz`, or both `store` and `name`.');
  }
  const { quiz, error } = reply?.request === request ? reply : {};
  return { quiz: located ?? quiz, error, reload: () => setRound((count) => count + 1) };
}
