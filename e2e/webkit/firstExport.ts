// Checks the first card that a fresh WebKit exports against Chromium's. Run it through .ci/webkit.
import assert from 'node:assert/strict';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../src/node/browser/findBrowser.ts';
import { assembleSite } from '../../src/publish/website/assembleSite.ts';
import { loadShell } from '../../src/node/loadShell.ts';
import { staticHost } from '../../src/node/http/staticHost.ts';
import { compileSite } from '../../src/node/compileSite.ts';
import { cardRegions, cardShape, dialogPicture, difference, shapeOf } from '../support/pictures.ts';
import { eventually, startWebKit } from './webDriver.ts';
import { nodePlatform } from '../../src/node/platform/nodePlatform.ts';

const [{ site }, shell] = await Promise.all([compileSite(['data/classes']), loadShell()]);
const host = await staticHost(assembleSite(shell, site, nodePlatform));
const address = `${host.url}#/result?seed=demo&lang=en`;

async function fromWebKit() {
  const webKit = await startWebKit(process.argv[2]);
  try {
    await webKit.open(address);
    await eventually(() => webKit.run(() => document.querySelector('.card') !== null));
    await webKit.run(() => {
      // The download that a mouse starts would open a file chooser.
      HTMLAnchorElement.prototype.click = Function.prototype;
      document.querySelector('.actions .button-primary').click();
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

/** The true card, and one in the fonts that a browser falls back on. */
async function fromChromium() {
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    const page = await browser.newPage();
    await page.goto(address);
    const exported = async () => {
      await page.getByRole('button', { name: 'Download card' }).click();
      return dialogPicture(page).finally(() => page.getByRole('button', { name: 'Close' }).click());
    };
    const reference = await exported();
    // The page keeps a picture once it is made, so the fonts are changed before a new one starts.
    await page.addInitScript(`addEventListener('DOMContentLoaded', () => {
      for (const font of ['display', 'body'])
        document.body.style.setProperty('--og-' + font + '-font', 'Georgia, serif');
    })`);
    await page.reload();
    return { reference, fontless: await exported() };
  } finally {
    await browser.close();
  }
}

try {
  const [webKit, { reference, fontless }] = await Promise.all([fromWebKit(), fromChromium()]);
  assert.deepEqual(await shapeOf(webKit), cardShape);
  const art = await difference(webKit, reference, cardRegions.art);
  const words = await difference(webKit, reference, cardRegions.words);
  const wrongFonts = await difference(fontless, reference, cardRegions.words);
  const [ofArt, ofWords, ofWrong] = [art, words, wrongFonts].map(
    (share) => `${(share * 100).toFixed(1)}%`,
  );
  console.log(
    `Pixels that differ in WebKit: art ${ofArt}, words ${ofWords} (wrong fonts: ${ofWrong}).`,
  );
  assert.ok(art < 0.01, 'WebKit drew the card without its art');
  // The two engines never draw letters quite alike, so the words are judged against a known fault.
  assert.ok(words < wrongFonts / 3, 'WebKit drew the card without its fonts');
} finally {
  await host.close();
}
