import type { ReactNode } from 'react';

/** Stands in for something that is still loading, or that failed to. */
export function Pending({ fault, onRetry }: { fault?: string; onRetry(): void }): ReactNode {
  if (!fault) {
    return (
      <p role="status" className="stalled">
        Loading…
      </p>
    );
  }
  return (
    <div className="panel review-empty">
      <p role="alert">{fault}</p>
      <button type="button" className="button" onClick={onRetry}>
        Try again
      </button>
    </div>
  );
}
