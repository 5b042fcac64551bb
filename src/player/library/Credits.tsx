import type { ReactNode } from 'react';
import { creditSources } from '../../format/credits.ts';
import type { Credit } from '../../format/quiz.ts';
import { useSay } from '../useSay.ts';

/** Links to the sets that the pictures on screen draw on. They leave the host's page open. */
export function Credits({ credits }: { credits: Credit[] }): ReactNode {
  const say = useSay();
  if (credits.length === 0) return null;
  return (
    <p className="og-credits">
      {credits.map((credit) => (
        <a key={credit} href={creditSources[credit]} target="_blank" rel="noreferrer">
          {say(`credit.${credit}`)}
        </a>
      ))}
    </p>
  );
}
