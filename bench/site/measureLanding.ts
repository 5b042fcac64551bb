import { setTimeout as pause } from 'node:timers/promises';
import type { Figure } from '../benchmark.ts';
import { atMost } from './figures.ts';
import type { ServedSite } from './ServedSite.ts';
import { slowPhone, takeVitals, waitFor, type Vitals } from './slowPhone.ts';

const rounds = 7;

function medianLcp(visits: Vitals[]): number {
  return visits.map(({ lcp }) => lcp).toSorted((a, b) => a - b)[visits.length >> 1] ?? 0;
}

/** The door's first paint, beside that of a page with one line of text. */
export async function measureLanding({ browser, url }: ServedSite): Promise<Figure[]> {
  const visit = async (address: string, waitMs: number): Promise<Vitals> => {
    const page = await slowPhone(browser);
    // A new page's own start-up would otherwise be charged to the load.
    await pause(800);
    await page.goto(address);
    await pause(waitMs);
    await waitFor(page, 'vitals.lcp > 0');
    return takeVitals(page).finally(() => page.close());
  };
  const [plain, ours]: [Vitals[], Vitals[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    plain.push(await visit(`${url}baseline.html`, 400));
    ours.push(await visit(url, 1200));
  }
  const [baseline, lcp] = [medianLcp(plain), medianLcp(ours)];
  const shift = Math.max(...ours.map((each) => each.shift));
  return [
    {
      what: 'LCP of one line of text, then of the door',
      figure: `${baseline.toFixed(0)} ms, ${lcp.toFixed(0)} ms`,
    },
    atMost('their ratio', lcp / baseline, 1.5, '', 2),
    atMost(`layout shift, the worst of ${rounds}`, shift, 0.01, '', 4),
  ];
}
