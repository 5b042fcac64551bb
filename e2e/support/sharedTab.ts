/** What cannot be undone. A tab on which a test has called one of these serves no further test. */
const lasting = {
  page: ['addLocatorHandler', 'exposeBinding', 'exposeFunction', 'setExtraHTTPHeaders'],
  context: [
    'addCookies',
    'addInitScript',
    'exposeBinding',
    'exposeFunction',
    'newCDPSession',
    'setExtraHTTPHeaders',
    'setOffline',
  ],
  clock: ['fastForward', 'install', 'pauseAt', 'runFor', 'setFixedTime', 'setSystemTime'],
};
const events = [
  'console',
  'dialog',
  'download',
  'filechooser',
  'pageerror',
  'request',
  'requestfailed',
  'requestfinished',
  'response',
];

const sharedPages = new WeakSet();

/** Whether a page may have files in its cache from an earlier test. */
export const isShared = (page) => sharedPages.has(page);

/** Tells `listener` what each call of a method gives. */
function watch(object, method, listener) {
  const original = object[method].bind(object);
  object[method] = (...parameters) => {
    const result = original(...parameters);
    listener(result);
    return result;
  };
}

async function openTab(browser, host, options) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  sharedPages.add(page);

  let isSpoilt = false;
  for (const [name, object] of Object.entries({ page, context, clock: context.clock })) {
    for (const method of lasting[name]) watch(object, method, () => (isSpoilt = true));
  }
  const scripts = [];
  watch(page, 'addInitScript', (script) => scripts.push(script));

  /** Forgets all but the cached files, and says whether the tab can serve again. */
  async function reset() {
    if (isSpoilt || page.isClosed()) return false;
    for (const event of events) [page, context].forEach((each) => each.removeAllListeners(event));
    await Promise.all([
      ...context.pages().map((each) => each !== page && each.close()),
      ...scripts.splice(0).map(async (script) => (await script).dispose()),
      page.unrouteAll({ behavior: 'ignoreErrors' }),
      context.unrouteAll({ behavior: 'ignoreErrors' }),
    ]);
    // Only a page of the host's own can clear its session storage.
    host.deploy(new Map([['blank.html', '']]));
    await page.goto('blank.html');
    const { origin } = new URL(host.url);
    await Promise.all([
      page.evaluate(() => sessionStorage.clear()),
      session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' }),
      session.send('Page.resetNavigationHistory'),
      context.clearPermissions(),
      page.mouse.move(-1, -1),
      page.setViewportSize(options.viewport),
      page.emulateMedia({
        media: null,
        colorScheme: options.colorScheme,
        contrast: 'no-preference',
        forcedColors: 'none',
        reducedMotion: options.reducedMotion,
      }),
    ]);
    return true;
  }

  return { context, reset, key: JSON.stringify(options) };
}

/**
 * One tab at one host, lent to one test after another. A new tab needs a new process, which must
 * fetch, compile and draw everything again, and that costs about as much as a short test.
 */
export function sharedTab(browser, host) {
  let tab;
  async function close() {
    await tab?.context.close();
    tab = undefined;
  }
  async function lend(options, use) {
    if (tab?.key !== JSON.stringify(options)) await close();
    tab ??= await openTab(browser, host, options);
    await use(tab.context);
    if (!(await tab.reset())) await close();
  }
  return { host, lend, close };
}
