import { PAIR } from './files.ts';
import { expect, test } from './fixtures.ts';
import type { Workbench } from './workbench.ts';

const linksIn = ({ page }: Workbench) =>
  page.getByRole('listbox', { name: 'Weakest links' }).getByRole('option');

test('the weakest links are confirmed, split and undone by keyboard alone', async ({ sample, page }) => {
  await sample.tabTo(sample.button('Spot check'));
  await sample.press('Enter');
  const links = linksIn(sample);
  await expect(links).toHaveCount(20);
  const confidences = (await links.locator('small').allInnerTexts()).map(parseFloat);
  expect(confidences).toEqual(confidences.toSorted((a, b) => a - b));
  const [name] = await links.first().locator('.two-lines > span').allInnerTexts();
  await expect(page.getByRole('group', { name: 'Comparison' })).toContainText(name);

  await sample.press('a', 'j', 'r', 'a', 'ControlOrMeta+z');
  await expect(links.nth(0)).toContainText('confirmed');
  await expect(links.nth(1)).toContainText('%');
  await expect(links.nth(2)).toContainText('split');
  await expect(links.nth(3)).toContainText('%');
  await expect(links.nth(3)).toHaveAttribute('aria-selected', 'true');
  await sample.press('Escape');
  await expect(sample.button('Spot check')).toBeFocused();
});

test('the answers reach the export, and a changed one asks first', async ({ app, page }) => {
  await app.addFiles(PAIR);
  await app.click('Spot check');
  const renwick = linksIn(app).filter({ hasText: 'Renwick' });
  await renwick.click();
  await app.click('Confirm link');
  await renwick.click();
  await app.click('Split link');
  await app.click('Overrule');
  await expect(renwick).toContainText('split');
  for (const name of ['Marlowe', 'Dunleavy']) {
    await linksIn(app).filter({ hasText: name }).click();
    await app.click('Confirm link');
  }
  await expect(app.dialog()).toContainText('2 confirmed, 1 split, 0 not checked');
  await expect(app.dialog()).toContainText('No automatic link is left to check.');
  await app.press('Enter');

  await expect(app.button('Spot check')).toBeHidden();
  await expect(page.getByRole('list', { name: 'Settled' })).toHaveText('4 players settled by you');
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1', status: 'confirmed' });
  expect(await app.rowOf('a2')).toMatchObject({ beta_player_id: '', status: 'unlinked' });
});

test('the next weakest follow once a list is done', async ({ sample }) => {
  await sample.click('Spot check');
  await sample.press(...Array(20).fill('a'));
  await expect(sample.dialog()).toContainText('20 confirmed, 0 split, 0 not checked');
  await sample.click('Check more links');
  await expect(linksIn(sample).filter({ hasText: '%' })).toHaveCount(20);
});
