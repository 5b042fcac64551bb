import { setTimeout as pause } from 'node:timers/promises';
import type { Figure } from '../benchmark.ts';
import { atMost, longestFrame, noLongFrames } from './figures.ts';
import type { ServedSite } from './ServedSite.ts';
import { slowPhone, takeVitals, timeCard, waitFor, weigh } from './slowPhone.ts';

/** One play: the door, every question, the reveal, the card's picture, and the report to its end. */
export async function measurePlay({ browser, url, quiz }: ServedSite): Promise<Figure[]> {
  const page = await slowPhone(browser);
  const kilobytes = weigh(page);
  await page.goto(url, { waitUntil: 'networkidle' });
  const landed = await kilobytes();
  await takeVitals(page);
  await pause(500);
  await page.touchscreen.tap(195, 400);
  await pause(1250);
  const door = await takeVitals(page);

  let late = 0;
  for (const index of quiz.questions.keys()) {
    await waitFor(page, `document.title.includes(' ${index + 1} ')`);
    late += Number(await page.evaluate("!document.querySelector('[data-current=true]').complete"));
    await pause(700);
    await page.touchscreen.tap(195, 530 + (index % 4) * 72);
  }
  const questions = await takeVitals(page);

  // The five seconds run from the start of the reveal, two seconds before the window can be seen.
  await waitFor(page, "document.querySelector('[data-reveal][aria-busy=false]')");
  await pause(5000);
  const result = await takeVitals(page);
  const cardMs = await timeCard(page);
  await page.keyboard.press('Escape');
  await pause(500);
  const picture = await takeVitals(page);

  const isAtEnd = 'scrollY + innerHeight >= document.documentElement.scrollHeight - 1';
  for (let step = 0; step < 200 && !(await page.evaluate(isAtEnd)); step++) {
    await page.mouse.wheel(0, 200);
    await pause(100);
  }
  await pause(1000);
  const report = await takeVitals(page);
  const played = await kilobytes();
  await page.close();

  const taps = [door, questions, result].flatMap((each) => each.taps);
  return [
    atMost('landing page', landed, 160, ' KB'),
    atMost('a whole play, with its picture', played, 450, ' KB'),
    atMost(`slowest of ${quiz.questions.length + 1} taps`, Math.max(0, ...taps), 100, ' ms'),
    atMost('scenes that came late', late, 0, ''),
    noLongFrames('opening the door', door),
    longestFrame('from the door to the report', [door, questions, result, report], 100),
    longestFrame('of those, among the questions', [questions]),
    longestFrame('of those, from the last answer to five seconds into the result', [result]),
    longestFrame('of those, scrolling the report', [report]),
    atMost('from the tap on "Download card" to the picture', cardMs, 1000, ' ms'),
    longestFrame('while the picture opens and closes', [picture]),
  ];
}
