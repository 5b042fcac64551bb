import { defineConfig } from '@playwright/test';
import { findBrowser } from './src/node/browser/findBrowser.ts';

// Found once, for every worker and for the installed package, which cannot see a dev dependency.
process.env.CHROME_PATH = await findBrowser();

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/build.ts',
  projects: [
    { name: 'site', testIgnore: 'e2e/installed/**' },
    { name: 'installed', testDir: 'e2e/installed' },
  ],
  fullyParallel: true,
  forbidOnly: true,
  // Plays spend most of their time waiting for fades, so there are more workers than cores.
  workers: 4,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    actionTimeout: 15_000,
    viewport: { width: 390, height: 844 },
    locale: 'en-GB',
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    launchOptions: { executablePath: process.env.CHROME_PATH, args: ['--disable-gpu'] },
  },
});
