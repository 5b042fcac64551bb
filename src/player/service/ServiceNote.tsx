import type { ReactNode } from 'react';
import type { SyncState } from './responseSync.ts';
import { useSay } from '../useSay.ts';

interface Props {
  /** The service's address, if there is one. */
  url?: string;
  status?: SyncState;
}

/** Tells the player where their answers go, and how that is going. */
export function ServiceNote({ url, status = 'idle' }: Props): ReactNode {
  const say = useSay();
  const host = url?.match(/\/\/([^/]+)/)?.[1] ?? globalThis.location?.host;
  const isTrouble = status === 'waiting' || status === 'unmatched' || status === 'refused';
  return (
    <p className="og-service">
      {url ? say('service.notice', { host }) : say('service.none')}{' '}
      {/* Only trouble is announced: the rest changes with every key. */}
      <span aria-live="polite">{isTrouble && say(`service.${status}`)}</span>
      {!isTrouble && status !== 'idle' && say(`service.${status}`)}
    </p>
  );
}
