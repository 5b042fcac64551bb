import type { ReactNode } from 'react';
import { sayStanding } from '../../player/rarity/sayRarity.ts';
import { poleName, type Stat } from '../card/stats.ts';
import { useQuiz } from '../loadedQuiz.ts';
import { useSiteCrowd } from './useSiteCrowd.ts';

/** Where a score stands among those of real players. */
export function Standing({ stat: { dimension, score, poles } }: { stat: Stat }): ReactNode {
  const { quiz } = useQuiz();
  const crowd = useSiteCrowd();
  const ends = poles && {
    left: poleName(quiz, dimension, 'left'),
    right: poleName(quiz, dimension, 'right'),
    winner: poles.winner,
  };
  // An even split leans nowhere, and a direction would gainsay the rule that broke the tie.
  if (poles && !poles.winner) return null;
  const words = crowd && sayStanding(crowd, dimension.id, score, ends);
  return (
    words && (
      <p className="text-muted mt-1 font-(family-name:--og-body-font) text-base leading-tight font-normal">
        {words}
      </p>
    )
  );
}
