import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/workbench.js';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  // A test keeps a page, a worker and a server busy, which is all that a small machine can bear.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    reducedMotion: 'reduce',
    // Filling the offline cache in every test would double its time. The tests of privacy allow it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: launchOptions(process.env.CHROMIUM_PATH),
  },
});
