import { expect, test } from './fixtures.ts';
import { parseCsv } from './workbench.ts';

test('the table draws only the rows on screen, and sorts', async ({ sample, page }) => {
  await sample.show('Mapping');
  const table = page.getByRole('table', { name: 'Mapping' });
  const total = Number(await table.getAttribute('aria-rowcount'));
  expect(await sample.rows.count()).toBeLessThan(total / 3);
  await sample.rows.first().hover();
  await page.mouse.wheel(0, 100_000);
  await expect(sample.rows.last()).toHaveAttribute('aria-rowindex', `${total}`);

  await sample.click('northstat', table);
  await expect(sample.rows.first()).toContainText('40007');
  await sample.click('northstat', table);
  await expect(page.getByRole('columnheader', { name: 'northstat' })).toHaveAttribute(
    'aria-sort',
    'descending',
  );
  await expect(sample.rows.first()).toContainText(/49\d\d\d/);
});

test('each filter leaves the rows that fit it', async ({ sample, page }) => {
  const exported = parseCsv(await sample.exportCsv());
  await sample.show('Mapping');
  const expectRows = async (fits) => {
    await expect(page.getByRole('search')).toContainText(
      `${exported.filter(fits).length} of ${exported.length} rows`,
    );
    await sample.click('Clear filters');
  };
  await sample.choose('Status', 'Review');
  await expectRows((row) => row.status === 'review');
  await sample.choose('Coverage', 'Missing at pitchlog');
  await expectRows((row) => row.pitchlog_player_id === '');
  await page.getByRole('combobox', { name: 'Layer' }).selectOption('1');
  await expectRows((row) => row.layer === '1');
  await page.getByRole('combobox', { name: 'Team' }).fill('grunwerder');
  await expectRows((row) => row.team_name.includes('Eintracht'));
  await sample.choose('Flag', 'Clashes');
  await expectRows((row) => /Brannagh/.test(row.player_name));
  await page.getByRole('searchbox').fill('osterbie');
  await expectRows((row) => row.player_name === 'Mikkel Østerbye');
  await sample.choose('Flag', 'Date adjusted');
  await expect(sample.rows.filter({ hasText: 'Haverstock' })).toContainText('swapped');
});

test('a sure link is confirmed, and splitting it then asks first', async ({ sample }) => {
  const row = await sample.inspect('Okehurst');
  await expect(row.getByRole('img', { name: /^Links: / })).toBeVisible();
  await sample.click('Confirm all 2 links');
  await expect(row.getByText('confirmed', { exact: true })).toBeVisible();

  await sample.click(/^Split off .*scoutbook/);
  await expect(sample.dialog(/contradicts/)).toContainText('S. Okehurst (scoutbook sb-7779)');
  await sample.click('Go back');
  await expect(sample.button(/^Split off/)).toHaveCount(3);
  await sample.click(/^Split off .*scoutbook/);
  await sample.click('Overrule');
  await sample.press('Escape');
  expect(await sample.rowOf('sb-7779')).toMatchObject({ northstat_player_id: '', pitchlog_player_id: '' });
});

test('a split pair does not come back by way of a third provider', async ({ sample }) => {
  const row = await sample.inspect('Okehurst');
  const [a, b] = await row.getByRole('columnheader').locator('code').allInnerTexts();
  await sample.click('Split link');
  await sample.press('Escape');
  expect(Object.values(await sample.rowOf(a))).not.toContain(b);
});

test('a record is replaced by another', async ({ sample, page }) => {
  await sample.inspect('Okehurst');
  await sample.click(/^Replace .*scoutbook/);
  await page.keyboard.type('quillfeather');
  await sample.click('Link Z. Quillfeather');
  await sample.press('Escape');
  expect(await sample.rowOf('46469')).toMatchObject({ scoutbook_player_id: 'sb-4180' });
});

test('a probable duplicate is dismissed, or declared one entity', async ({ sample }) => {
  await sample.click(/^See \d+ probable duplicate/);
  const twins = sample.rows.filter({ hasText: 'Treutwein' });
  await twins.first().click();
  await sample.click('Dismiss');
  await expect(twins).toHaveCount(0);
  await sample.press('ControlOrMeta+z');
  await sample.click('Declare one entity');
  await sample.press('Escape');
  expect((await sample.rowOf('p242791')).player_id).toBe((await sample.rowOf('p320088')).player_id);
});

test('keys move an open row on to the next', async ({ sample }) => {
  await sample.show('Mapping');
  const names = await sample.rows.locator('strong').allInnerTexts();
  await sample.rows.first().click();
  await sample.idle();
  await sample.press('j', 'j', 'k');
  await expect(sample.dialog(names[1])).toBeVisible();
});

test('History keeps notes, and takes back any one decision', async ({ sample, page }) => {
  await sample.ask('Echegoyen');
  await sample.press('a');
  await sample.ask('Valadares');
  await sample.press('a');
  await sample.show('History');
  const step = page.getByRole('listitem').filter({ hasText: 'Echegoyen' });
  await step.getByRole('textbox').fill('Checked with the club');
  await sample.press('Enter');
  await sample.click('Take back', step);

  expect(await sample.rowOf('42977')).toMatchObject({ status: 'review', pitchlog_player_id: '' });
  expect(await sample.rowOf('46327')).toMatchObject({ scoutbook_player_id: 'sb-3548' });
  expect((await sample.download('Decision log')).buffer.toString()).toContain('Checked with the club');
});
