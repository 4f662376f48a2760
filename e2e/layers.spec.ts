import { expect, test } from './fixtures.ts';
import { parseCsv } from './workbench.ts';

test('a layer is switched off, tuned and reset, and decisions stay', async ({ sample, page }) => {
  await sample.ask('Valadares');
  await sample.press('2', 'a');
  const before = await sample.exportCsv();
  await sample.show('Files');
  await page.getByText('Layers, with their methods and thresholds').click();

  await page.getByRole('checkbox', { name: /^Layer 1/ }).uncheck();
  await sample.choose('Layer 2 method', 'fuzzy');
  await page.getByLabel('Layer 2 date window in days').fill('0');
  await sample.press('Enter');
  await expect(page.getByRole('row', { name: /^Layer 1/ })).toContainText('off');
  const rows = parseCsv(await sample.exportCsv());
  expect(parseCsv(before).filter(({ layer }) => layer === '1')).not.toEqual([]);
  expect(rows.filter(({ layer }) => layer === '1')).toEqual([]);
  expect(rows.find((row) => row.northstat_player_id === '46327').scoutbook_player_id).toBe('sb-4723');

  await sample.click('Reset layers');
  expect(await sample.exportCsv()).toEqual(before);
});
