// Checks the first card that a fresh WebKit exports against Chromium's. Run it through .ci/webkit.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/findBrowser.ts';
import { assembleSite, loadShell } from '../../scripts/shell.ts';
import { staticHost } from '../../scripts/staticHost.ts';
import { compileSite } from '../../src/pack/site/compileSite.ts';
import { cardRegions, cardShape, dialogPicture, difference, shapeOf } from '../support/pictures.ts';
import { eventually, startWebKit } from './webDriver.ts';

const [{ site }, shell] = await Promise.all([compileSite(['data/classes']), loadShell()]);
const host = await staticHost(assembleSite(shell, site));
const address = `${host.url}#/result?seed=demo&lang=en`;

async function fromWebKit() {
  const webKit = await startWebKit(process.argv[2]);
  try {
    await webKit.open(address);
    await eventually(() => webKit.run(() => document.querySelector('.card') !== null));
    await webKit.run(() => {
      // The download that a mouse starts would open a file chooser.
      HTMLAnchorElement.prototype.click = Function.prototype;
      document.querySelector('.actions button').click();
    });
    const shown = await eventually(() =>
      webKit.run(
        () =>
          document.querySelector('dialog img')?.src ??
          document.querySelector('[role=alert]')?.textContent,
      ),
    );
    assert.match(shown.slice(0, 200), /^data:image\/png;base64,/);
    return Buffer.from(shown.split(',')[1], 'base64');
  } finally {
    await webKit.close();
  }
}

async function fromChromium() {
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    const page = await browser.newPage();
    await page.goto(address);
    await page.getByRole('button', { name: 'Download card' }).click();
    return await dialogPicture(page);
  } finally {
    await browser.close();
  }
}

try {
  const [webKit, reference] = await Promise.all([fromWebKit(), fromChromium()]);
  assert.deepEqual(await shapeOf(webKit), cardShape);
  for (const [name, region] of Object.entries(cardRegions)) {
    const share = await difference(webKit, reference, region);
    console.log(
      `WebKit’s first card: ${(share * 100).toFixed(2)}% of the pixels of its ${name} differ.`,
    );
    assert.ok(share < 0.01, `WebKit drew the card’s ${name} otherwise than Chromium`);
  }
} finally {
  await host.close();
}
