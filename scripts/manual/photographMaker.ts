import { chromium } from 'playwright-core';
import sharp from 'sharp';
import { findBrowser } from '../../src/node/browser/findBrowser.ts';
import { staticHost } from '../../src/node/http/staticHost.ts';
import { loadMaker } from '../../src/node/makerSite/loadMaker.ts';

/** The maker on a laptop as WebP, with a result of the class quiz open. */
export async function photographMaker(): Promise<Uint8Array> {
  const files = await loadMaker();
  const browser = await chromium.launch({
    executablePath: await findBrowser(),
    // Hinting spaces the letters unevenly in a picture that is scaled.
    args: ['--font-render-hinting=none'],
  });
  const host = await staticHost(files);
  try {
    const page = await browser.newPage({
      viewport: { width: 1360, height: 850 },
      deviceScaleFactor: 1.5,
      reducedMotion: 'reduce',
    });
    page.setDefaultTimeout(120_000);
    await page.goto(host.url);
    await page.getByRole('button', { name: /^Oathglass/ }).click();
    await page.getByRole('navigation').getByRole('button', { name: 'Results' }).click();
    await page.getByRole('button', { name: /^Berserker/ }).click();
    const preview = page.frameLocator('aside iframe');
    await preview.getByRole('img', { name: /^Card: Berserker/ }).waitFor();
    await page.getByRole('complementary').getByText('Fair', { exact: true }).waitFor();
    await page.locator(':focus').blur();
    await page.mouse.move(0, 0);
    // The card's art and the thumbnails are drawn after their elements appear.
    await page.waitForTimeout(3000);
    return await sharp(await page.screenshot())
      .webp({ quality: 80, smartSubsample: true })
      .toBuffer();
  } finally {
    await Promise.all([browser.close(), host.close()]);
  }
}
