import { fileURLToPath } from 'node:url';
import { serve } from '../scripts/workbench.js';
import { expect, test } from './fixtures.ts';
import { Workbench } from './workbench.ts';

const DEV = fileURLToPath(new URL('../scripts/dev.js', import.meta.url));

test('the dev server gives a page that syncs and exports without reloading', async ({ page }) => {
  // `--force` bundles the dependencies afresh, as in a new clone.
  const { address, stop } = await serve(DEV, '--port', '0', '--force');
  try {
    let loads = 0;
    page.on('load', () => loads++);
    const app = await Workbench.open(page, address);
    await app.loadSample();
    await app.click('Export');
    await app.download('Download Parquet');
    expect(loads).toBe(1);
  } finally {
    stop();
  }
});
