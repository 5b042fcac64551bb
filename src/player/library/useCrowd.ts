import { useMemo } from 'react';
import { changedSince, type MadeFor } from '../../engine/scoringFingerprint.ts';
import type { Totals } from '../../engine/totals.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Crowd } from '../rarity/sayRarity.ts';
import { useTotals } from '../rarity/useTotals.ts';
import { useSay } from '../useSay.ts';

/** Where a host's totals may come from. */
export interface TotalsSource {
  serviceUrl?: string;
  /** What a `totals.json` holds. */
  file?: object;
}

/** A host may load any version, so no compiler has checked that the file is for this one. */
function ifMadeFor(quiz: Quiz, file: object = {}): Totals | undefined {
  const { format, madeFor } = Object(file) as { format?: number; madeFor?: MadeFor };
  const isCurrent = format === 1 && madeFor?.questions && !changedSince(quiz, madeFor);
  return isCurrent ? (file as Totals) : undefined;
}

/** The real players of a quiz in a host's page, if anything is known of them. */
export function useCrowd(quiz: Quiz, { serviceUrl, file }: TotalsSource = {}): Crowd | undefined {
  const say = useSay();
  const stored = useMemo(() => ifMadeFor(quiz, file), [quiz, file]);
  const totals = useTotals(quiz, serviceUrl, stored);
  return totals && { totals, locale: quiz.locale, say };
}
