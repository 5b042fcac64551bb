import { useRef, useState, type ReactNode } from 'react';
import { useSay } from '../useSay.ts';

/** Erases an attempt, after asking: typed answers are too much to lose to a stray tap. */
export function StartOverButton({ onRestart }: { onRestart(): void }): ReactNode {
  const say = useSay();
  const [isAsking, setAsking] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  function close(): void {
    setAsking(false);
    opener.current?.focus();
  }
  return (
    <div className="og-start-over">
      <button
        ref={opener}
        type="button"
        className="og-link"
        aria-expanded={isAsking}
        onClick={() => setAsking(!isAsking)}
      >
        {say('landing.restart')}
      </button>
      {isAsking && (
        <div role="group" aria-label={say('form.erase')}>
          {say('form.erase')}
          <button
            type="button"
            className="og-link"
            onClick={() => {
              close();
              onRestart();
            }}
          >
            {say('form.eraseYes')}
          </button>
          <button type="button" className="og-link" onClick={close}>
            {say('form.eraseNo')}
          </button>
        </div>
      )}
    </div>
  );
}
