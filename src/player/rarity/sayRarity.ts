import { own } from '../../engine/own.ts';
import { smallestGroup, type Totals } from '../../engine/totals.ts';
import type { Say } from '../../words/say.ts';

/** Real players' totals, and the language to speak of them in. */
export interface Crowd {
  totals: Totals;
  locale: string;
  say: Say;
}

/** The names of a score's two ends, and the end that it is nearer to. */
interface Poles {
  left: string;
  right: string;
  winner?: 'left' | 'right';
}

/** To a whole percent, but never to 0% or 100% unless it is so. */
function sayShare(count: number, players: number, locale: string): string {
  const share = count / players;
  const say = (value: number, digits: Intl.NumberFormatOptions): string =>
    value.toLocaleString(locale, { style: 'percent', ...digits });
  if (share < 0.01) return say(share, { maximumSignificantDigits: 1 });
  if (share <= 0.99) return say(share, {});
  return say(Math.floor((count * 1000) / players) / 1000, { maximumFractionDigits: 1 });
}

/** How many players share a result. A trait report has none, so it says whom it compares with. */
export function sayRarity({ totals, locale, say }: Crowd, resultId: string): string | undefined {
  const players = totals.players.toLocaleString(locale);
  if (!resultId) return say('rarity.compared', { players });
  if (resultId === totals.withheld) return undefined;
  const count = own(totals.results, resultId);
  return count === undefined
    ? say('rarity.few', { count: smallestGroup, players })
    : say('rarity.share', { percent: sayShare(count, totals.players, locale), players });
}

/** Where a score stands. It counts only those whom the score surely passes, and rounds down. */
export function sayStanding(
  { totals, locale, say }: Crowd,
  dimensionId: string,
  score: number,
  poles?: Poles,
): string | undefined {
  const { players, dimensions } = totals;
  const cuts = own(dimensions, dimensionId) ?? [];
  const below = cuts.findLast(([from]) => from <= score)?.[1] ?? 0;
  const above = players - (cuts.find(([from]) => from > score)?.[1] ?? players);
  const isUpwards = below > 0 && !(poles?.winner === 'left' && above > 0);
  const whole = Math.floor(((isUpwards ? below : above) * 100) / players);
  if (whole === 0) return undefined;
  const percent = (whole / 100).toLocaleString(locale, { style: 'percent' });
  return poles
    ? say('rarity.towards', { percent, pole: isUpwards ? poles.right : poles.left })
    : say(isUpwards ? 'rarity.higher' : 'rarity.lower', { percent });
}
