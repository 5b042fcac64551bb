import type { ReactNode } from 'react';
import { useSay } from '../useSay.ts';

interface Props {
  error?: Error;
  onRetry(): void;
  /** Other ways out of a failure. */
  children?: ReactNode;
}

/** Stands in for a quiz that is loading, or that failed to. */
export function LoadingScreen({ error, onRetry, children }: Props): ReactNode {
  const say = useSay();
  return (
    <div className="og-player og-form og-waiting">
      {error ? (
        <>
          <p role="alert">
            {say('play.failed')} {say('failed.text')}
          </p>
          <p className="og-service">{error.message}</p>
          <button type="button" className="og-button" onClick={onRetry}>
            {say('failed.retry')}
          </button>
          {children}
        </>
      ) : (
        <p role="status">{say('loading')}</p>
      )}
    </div>
  );
}
