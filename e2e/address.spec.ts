import { expect, test } from './fixtures.ts';
import { Workbench } from './workbench.ts';

const FROM_THE_FILES = /valadares|pardal|kestrel|aldermouth|northstat|pitchlog|scoutbook|46327|sb-\d/i;

test('Back goes through the tabs and the views', async ({ sample, page }) => {
  await sample.view('List');
  await sample.show('Mapping');
  await sample.click('Teams');
  await sample.show('History');
  await page.goBack();
  await expect(sample.tab('Mapping')).toHaveAttribute('aria-selected', 'true');
  await page.goBack();
  await expect(sample.lines).toHaveCount(9);
  await page.goBack();
  await expect(page.getByRole('radio', { name: 'One by one' })).toBeChecked();
});

test('the mapping’s filters, order and open row outlast a reload, and Back closes the row', async ({
  sample,
  page,
  context,
}) => {
  await sample.show('Mapping');
  await sample.choose('Coverage', 'Missing at scoutbook');
  await page.getByLabel('Team', { exact: true }).fill('Kestrel');
  await sample.click('northstat');
  await sample.inspect('Valadares');
  await page.reload();
  await expect(sample.dialog('Rafael Monteiro Valadares')).toBeVisible();
  const address = page.url();
  expect(decodeURIComponent(address)).not.toMatch(FROM_THE_FILES);

  await page.goBack();
  await expect(sample.dialog()).toBeHidden();
  await expect(page.getByRole('searchbox')).toHaveValue('Valadares');
  await expect(page.getByLabel('Coverage')).toHaveValue('missing scoutbook');
  await expect(page.getByRole('columnheader', { name: 'northstat' })).toHaveAttribute(
    'aria-sort',
    'ascending',
  );
  await expect(sample.rows).toHaveCount(1);

  const other = await Workbench.open(await context.newPage(), address);
  await expect(other.dialog('Rafael Monteiro Valadares')).toBeVisible();
});

test('Review’s view, filters, question and team outlast a reload', async ({ sample, page }) => {
  const reload = async () => {
    expect(decodeURIComponent(page.url())).not.toMatch(FROM_THE_FILES);
    await page.reload();
  };
  await sample.ask('Valadares');
  await reload();
  await expect(sample.queue.and(page.locator('[aria-selected=true]'))).toContainText('Valadares');

  await sample.view('List');
  await sample.choose('Provider', 'scoutbook');
  await sample.choose('Group by', 'By team');
  await page.getByRole('searchbox').fill('kestrel');
  await expect(sample.lines).toHaveCount(1);
  await reload();
  await expect(page.getByRole('heading', { name: 'Kestrel Bay Wanderers · 1' })).toBeVisible();

  await sample.view('Squads');
  await sample.press('s');
  await reload();
  await expect(page.getByRole('heading', { name: 'Aldermouth FC' })).toBeVisible();
});

test('an address that makes no sense shows the screen without it', async ({ sample, page }) => {
  await page.goto('./#mapping?type=horse&status=odd&only=odd&layer=x&search=gone&row=gone&down=odd');
  await expect(sample.rows.first()).toBeVisible();
  await page.goto('./#review?view=odd&kind=odd&confidence=x&question=gone');
  await expect(sample.queue).toHaveCount(9);
  await expect(page.getByRole('alert')).toHaveCount(0);
});
