import { useEffect, useState, type ReactNode } from 'react';
import { matchingOf } from '../../engine/matchings/all.ts';
import type { SyncState } from '../../player/service/responseSync.ts';
import { ServiceNote } from '../../player/service/ServiceNote.tsx';
import { useQuiz } from '../loadedQuiz.ts';

/**
 * Says where answers go: always for a form, and for a quiz if the site has a service. It also starts
 * the sending, so no answer enters the outbox from a page that has not said so.
 */
export function AnswersNote({ className = '' }: { className?: string }): ReactNode {
  const { site, quiz, store, storageKey } = useQuiz();
  const url = site.service;
  const [status, setStatus] = useState<SyncState>();

  useEffect(() => {
    if (!url) return;
    const watching = import('./watchSync.ts').then(
      ({ watchSync }) => watchSync(store, { url, storageKey }, setStatus),
      // The answers are in storage, and the next visit sends them.
      () => setStatus('waiting'),
    );
    return () => void watching.then((stop) => stop?.());
  }, [url, store, storageKey]);

  if (!url && !matchingOf(quiz).isForm) return null;
  return (
    <div className={`text-muted text-base leading-snug ${className}`}>
      <ServiceNote url={url} status={status} />
    </div>
  );
}
