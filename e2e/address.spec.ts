import { staticHost } from '../src/node/http/staticHost.ts';
import { notFoundPage } from '../src/publish/previews/previewFiles.ts';
import { writeToken } from '../src/site/share/token.ts';
import { built, expect, test } from './support/fixtures.ts';
import { heading } from './support/playing.ts';

test.use({ isTabShared: true });

const members = [{ result: 'class_bard', scores: { faith: 50 }, name: '' }];
const token = writeToken({ quiz: 'classes', members });
const preview = 'r/classes/class_bard/';

test('junk in an address leads to the page that was meant, and damage to none', async ({
  page,
}) => {
  const files = await built('production');
  const host = await staticHost(files, 'some/where/');
  const plain = { locale: 'en', words: {}, look: { theme: { scheme: 'dark' } } };
  host.deploy(new Map([...files, ['404.html', notFoundPage(plain, host.url)]]));
  try {
    for (const [end, title] of [
      ['?fbclid=1#_=_', 'Oathglass'],
      [').', 'Oathglass'],
      ['?a=1&amp;result=class_bard', 'Bard'],
      ['#/card/class_bard%E0%A4%A', 'Bard'],
      ['#/card/class_bard&utm_source=x:~:text=Bard', 'Bard'],
      ['%23/card/class_bard', 'Bard'],
      [`${preview}).`, 'Bard'],
      [`${preview}?s=20`, 'Bard'],
      [`${preview}?s=09&amp;s=${token}fbclid`, 'Bard'],
      [`${preview}?s=${token.slice(0, -1)}&utm_source=x`, 'This link is damaged'],
      ['#/card/class_bar.', 'No such door'],
      ['nowhere', 'No such door'],
    ]) {
      await page.goto('about:blank');
      await page.goto(host.url + end, { waitUntil: 'commit' });
      await expect(page.locator('h1'), end).toContainText(title);
    }

    await page.goto(`${host.url}#/card/class_bard`);
    await expect(heading(page)).toHaveText('Bard');
    await page.goto(`${host.url}#/card/class_paladin).`);
    await expect(heading(page)).toHaveText('Paladin');
  } finally {
    await host.close();
  }
});

test('an address that changes while the first page is drawn is followed', async ({ page }) => {
  // The router marks its place in the history just before it reads the address.
  await page.addInitScript(() => {
    const { replaceState } = history;
    history.replaceState = (...parameters) => {
      history.replaceState = replaceState;
      history.replaceState(...parameters);
      queueMicrotask(() => (location.hash = '#/card/class_paladin'));
    };
  });
  await page.goto('#/card/class_bard');
  await expect(heading(page)).toHaveText('Paladin');
});
