import { setTimeout as pause } from 'node:timers/promises';
import type { Figure } from '../benchmark.ts';
import { atMost, longestFrame, noLongFrames } from './figures.ts';
import type { ServedSite } from './ServedSite.ts';
import { slowPhone, takeVitals, waitFor, weigh } from './slowPhone.ts';

/** The gallery from a cold start until its last card is drawn, and then scrolled to its end. */
export async function measureGallery({ browser, url, quiz }: ServedSite): Promise<Figure[]> {
  const page = await slowPhone(browser);
  const kilobytes = weigh(page);
  await pause(800);
  await page.goto(`${url}#/cards`);
  await waitFor(
    page,
    `document.querySelectorAll('.card').length === ${quiz.results.length} && document.images[0].complete`,
  );
  await pause(1000);
  const opening = await takeVitals(page);
  for (let step = 0; step < 36; step++) {
    await page.mouse.wheel(0, 100);
    await pause(100);
  }
  await pause(1000);
  const figures = [
    atMost('the whole gallery', await kilobytes(), 450, ' KB'),
    longestFrame('while the gallery loads', [opening], 100),
    noLongFrames('scrolling the gallery', await takeVitals(page)),
  ];
  await page.close();
  return figures;
}
