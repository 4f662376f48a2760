// Takes the README's picture of the review screen, with the sample league.
import { fileURLToPath } from 'node:url';
import { idle, withWorkbench } from './workbench.js';

const path = fileURLToPath(new URL('../docs/review.png', import.meta.url));

await withWorkbench({ deviceScaleFactor: 1.5, colorScheme: 'light' }, async (page) => {
  await page.getByRole('button', { name: 'Try sample data' }).click();
  await page.getByRole('button', { name: /^Answer \d+ questions/ }).click();
  await page.getByRole('option', { name: /Winterbourne/ }).click();
  await idle(page);
  await page.screenshot({ path });
});
console.log(`Wrote ${path}`);
