import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { readFolder } from '../../src/node/disk/readFolder.ts';
import { assembleSite } from '../../src/publish/website/assembleSite.ts';
import { staticHost } from '../../src/node/http/staticHost.ts';
import { compileSite } from '../../src/node/compileSite.ts';
import { loadSiteMaker } from '../../src/node/makerSite/loadMaker.ts';
import { nodePlatform } from '../../src/node/platform/nodePlatform.ts';
import { sharedTab } from './sharedTab.ts';

const basePath = 'some/where/';
const builds = {};

/** The files of the `production` or the `shell` build. */
export async function built(mode) {
  return new Map(await (builds[mode] ??= readFolder(join(process.env.OATHGLASS_BUILDS, mode))));
}

/** The maker's files, as the production site holds them. It is built only for a spec that opens it. */
export async function builtMaker() {
  return new Map(await (builds.maker ??= loadSiteMaker()));
}

/** The production shell around a list of quiz folders, or around those of a `site.json`. */
export async function siteFrom(source, options) {
  const { site, diagnostics } = await compileSite(source, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return assembleSite(await built('shell'), site, nodePlatform);
}

/** The production shell around the class quiz in English, with no epilogue, after `edit` has changed its lists. */
export function editedSite(edit, options) {
  const read = (name) => JSON.parse(readFileSync(`data/classes/${name}.json`, 'utf8'));
  const names = ['dimensions', 'questions', 'results'];
  const lists = Object.fromEntries(names.map((name) => [name, read(name)[name]]));
  edit(lists);
  const folder = test.info().outputPath('classes');
  mkdirSync(folder, { recursive: true });
  const files = { ...lists, quiz: { ...read('quiz'), epilogue: undefined } };
  for (const [name, value] of Object.entries(files)) {
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(value));
  }
  return siteFrom([folder], options);
}

/** The production build under a sub-path. A crash, a policy breach or a foreign request fails a test. */
export const test = base.extend({
  // The specs in e2e/maker/ have the maker too. Building it does not count against their time.
  makerFiles: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
    async ({}, use, { file }) => use(basename(dirname(file)) === 'maker' ? await builtMaker() : []),
    { timeout: 600_000 },
  ],
  // Tests that need no empty cache turn this on with `test.use`, and take half the time.
  isTabShared: [false, { option: true }],
  tab: [
    async ({ browser }, use) => {
      const tab = sharedTab(browser, await staticHost(new Map(), basePath));
      await use(tab);
      await tab.close();
      await tab.host.close();
    },
    { scope: 'worker' },
  ],
  host: async ({ makerFiles, isTabShared, tab }, use) => {
    const host = isTabShared ? tab.host : await staticHost(new Map(), basePath);
    host.deploy(new Map([...(await built('production')), ...makerFiles]));
    await use(host);
    if (!isTabShared) await host.close();
  },
  baseURL: ({ host }, use) => use(host.url),
  context: async (
    {
      browser,
      isTabShared,
      tab,
      colorScheme,
      hasTouch,
      locale,
      reducedMotion,
      serviceWorkers,
      viewport,
    },
    use,
  ) => {
    const options = { colorScheme, hasTouch, locale, reducedMotion, serviceWorkers, viewport };
    if (isTabShared) return tab.lend(options, use);
    const context = await browser.newContext();
    await use(context);
    await context.close();
  },
  page: async ({ context, isTabShared }, use) => {
    const page = isTabShared ? context.pages()[0] : await context.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (/^https?:\/\/(?!127\.0\.0\.1[:/])/.test(request.url())) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };
