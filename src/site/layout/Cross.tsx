import type { ReactNode } from 'react';

/** The mark on a button that closes or removes. */
export function Cross(): ReactNode {
  return (
    <svg viewBox="0 0 12 12" className="size-3.5" aria-hidden>
      <path d="M1 1l10 10M11 1L1 11" stroke="currentColor" strokeWidth="1.2" />
    </svg>
  );
}
