import type { ReactNode } from 'react';
import { matchingOf } from '../../engine/matchings/all.ts';
import type { SyncView } from '../../player/service/responseSync.ts';
import { ServiceNote } from '../../player/service/ServiceNote.tsx';
import { useQuiz } from '../loadedQuiz.ts';

interface Props {
  sync: Partial<SyncView>;
  className?: string;
  children?: ReactNode;
}

/** Says where answers go: always for a form, and for a quiz if the site has a service. */
export function DestinationNote({ sync, className = '', children }: Props): ReactNode {
  const { site, quiz } = useQuiz();
  if (!site.service && !matchingOf(quiz).isForm) return null;
  return (
    <div className={`text-muted text-base leading-snug ${className}`}>
      <ServiceNote url={site.service} {...sync} />
      {children}
    </div>
  );
}
