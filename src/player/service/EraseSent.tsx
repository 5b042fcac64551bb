import { useRef, useState, type ReactNode } from 'react';
import { useSay } from '../useSay.ts';
import type { ErasureStatus } from './responseSync.ts';
import { hostOf } from './ServiceNote.tsx';

interface Props {
  url: string;
  status?: ErasureStatus;
  onErase(): void;
}

/** Lets a player erase what they sent, after asking, and says what came of it. */
export function EraseSent({ url, status, onErase }: Props): ReactNode {
  const say = useSay();
  const [isAsking, setAsking] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const outcome = useRef<HTMLParagraphElement>(null);
  const host = hostOf(url);
  const isOffered = !status || status === 'refused';
  const question = say('erase.ask', { host });

  function keep(): void {
    setAsking(false);
    opener.current?.focus();
  }
  function erase(): void {
    setAsking(false);
    outcome.current?.focus();
    onErase();
  }
  return (
    <div className="og-erase">
      <p ref={outcome} tabIndex={-1} aria-live="polite">
        {status && say(`erase.${status}`, { host })}
      </p>
      {isOffered && (
        <button
          ref={opener}
          type="button"
          aria-expanded={isAsking}
          onClick={() => setAsking(!isAsking)}
        >
          {say('erase.open')}
        </button>
      )}
      {isOffered && isAsking && (
        <div role="group" aria-label={question}>
          <p>{question}</p>
          <button type="button" onClick={erase}>
            {say('erase.yes')}
          </button>
          <button type="button" onClick={keep}>
            {say('erase.no')}
          </button>
        </div>
      )}
    </div>
  );
}
