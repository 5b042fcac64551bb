import type { ReactNode } from 'react';
import type { SyncState } from './responseSync.ts';
import { useSay } from '../useSay.ts';

interface Props {
  /** The service's address, if there is one. */
  url?: string;
  status?: SyncState;
  /** The present play was erased, and is no longer sent. */
  isWithheld?: boolean;
}

/** What to call a service. One with a relative address is at the page's own host. */
export function hostOf(url: string | undefined): string {
  return url?.match(/\/\/([^/]+)/)?.[1] ?? globalThis.location?.host;
}

/** Tells the player where their answers go, and how that is going. */
export function ServiceNote({ url, status = 'idle', isWithheld }: Props): ReactNode {
  const say = useSay();
  const host = hostOf(url);
  const isTrouble = status === 'waiting' || status === 'unmatched' || status === 'refused';
  return (
    <p className="og-service">
      {url
        ? say(isWithheld ? 'service.withheld' : 'service.notice', { host })
        : say('service.none')}{' '}
      {/* Only trouble is announced: the rest changes with every key. */}
      <span aria-live="polite">{isTrouble && say(`service.${status}`)}</span>
      {!isTrouble && status !== 'idle' && say(`service.${status}`)}
    </p>
  );
}
