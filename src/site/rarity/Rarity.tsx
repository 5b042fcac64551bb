import type { ReactNode } from 'react';
import type { Result } from '../../format/quiz.ts';
import { sayRarity } from '../../player/rarity/sayRarity.ts';
import { useSiteCrowd } from './useSiteCrowd.ts';

/** How many real players share a result. */
export function Rarity({ result }: { result: Result }): ReactNode {
  const crowd = useSiteCrowd();
  const words = crowd && sayRarity(crowd, result.id);
  return (
    words && (
      <p className="text-accent text-lg leading-snug text-balance">
        <span aria-hidden className="me-2.5 mb-0.5 inline-block size-2 rotate-45 bg-current" />
        {words}
      </p>
    )
  );
}
