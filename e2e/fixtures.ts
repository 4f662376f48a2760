import { test as base, expect } from '@playwright/test';
import { serveWorkbench } from '../scripts/workbench.js';
import { Workbench } from './workbench.ts';

export { expect };

export const test = base.extend<{ app: Workbench; sample: Workbench }, { address: string }>({
  address: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { address, stop } = await serveWorkbench();
      await use(address);
      stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  baseURL: ({ address }, use) => use(address),

  /** Any test fails on an uncaught error, or on one in the console, such as a breach of the page's policy. */
  context: async ({ context }, use) => {
    const errors = [];
    context.on('weberror', (error) => errors.push(error.error().message));
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(context);
    expect(errors).toEqual([]);
  },

  /** The workbench on a first visit. */
  app: async ({ page }, use) => use(await Workbench.open(page)),

  /** The workbench with the sample league loaded. */
  sample: async ({ app }, use) => {
    await app.loadSample();
    await use(app);
  },
});
