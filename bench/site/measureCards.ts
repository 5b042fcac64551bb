import type { Figure } from '../benchmark.ts';
import { atMost } from './figures.ts';
import type { ServedSite } from './ServedSite.ts';
import { timeCard } from './slowPhone.ts';

/** Each card as the first export of a fresh page, at full speed. A card's own page prepares nothing. */
export async function measureCards({ browser, url, quiz }: ServedSite): Promise<Figure[]> {
  const [times, sizes]: [number[], number[]] = [[], []];
  for (const { id } of quiz.results) {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.goto(`${url}#/card/${id}`, { waitUntil: 'networkidle' });
    times.push(await timeCard(page));
    sizes.push(
      Number(await page.evaluate("document.querySelector('dialog img').src.length")) * 0.75,
    );
    await page.close();
  }
  return [
    atMost('slowest card to export', Math.max(...times), 1000, ' ms'),
    atMost('largest card', Math.max(...sizes) / 1e6, 1.2, ' MB', 2),
  ];
}
