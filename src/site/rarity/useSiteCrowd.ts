import type { Crowd } from '../../player/rarity/sayRarity.ts';
import { useTotals } from '../../player/rarity/useTotals.ts';
import { useQuiz } from '../loadedQuiz.ts';

/** The real players of the page's quiz, if anything is known of them. */
export function useSiteCrowd(): Crowd | undefined {
  const { quiz, site, say } = useQuiz();
  const totals = useTotals(quiz, site.service, quiz.totals);
  return totals && { totals, locale: quiz.locale, say };
}
