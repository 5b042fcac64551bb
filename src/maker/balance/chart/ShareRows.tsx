import type { ReactNode } from 'react';
import { sayShare } from '../../../balance/wording/figures.ts';
import type { Standing } from '../standingsOf.ts';
import { scaleOf } from './scaleOf.ts';
import { ShareBar } from './ShareBar.tsx';

/** A named bar for each of a few results. */
export function ShareRows({ standings }: { standings: Standing[] }): ReactNode {
  const lengthOf = scaleOf(standings);
  return (
    <ul className="grid h-full auto-rows-[minmax(0,1.75rem)] content-center text-[0.8125rem] leading-4">
      {standings.map((standing) => (
        <li key={standing.index} className="grid grid-cols-[6rem_1fr_2.5rem] items-center gap-2">
          <span dir="auto" className="truncate text-left" title={standing.title}>
            {standing.title}
          </span>
          <ShareBar {...standing} lengthOf={lengthOf} />
          <span
            className={`text-end tabular-nums ${standing.state === 'unreached' ? 'text-danger' : 'text-muted'}`}
          >
            {standing.state === 'unreached' ? 'never' : sayShare(standing.share, 0)}
          </span>
        </li>
      ))}
    </ul>
  );
}
