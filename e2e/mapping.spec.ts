import type { Page } from '@playwright/test';
import { check } from './axe.ts';
import { ALPHA, file } from './files.ts';
import { expect, test } from './fixtures.ts';
import { parseCsv, type Workbench } from './workbench.ts';

function currentRow(page: Page) {
  return page.locator('tbody tr:focus-within');
}

/** Rows count from 1. It must have the focus, and be wholly in view below the header. */
async function expectCurrent(page: Page, row: number) {
  await expect(currentRow(page)).toHaveAttribute('aria-rowindex', `${row + 1}`);
  const box = await currentRow(page).boundingBox();
  const header = await page.getByRole('columnheader').first().boundingBox();
  expect(box.y).toBeGreaterThanOrEqual(header.y + header.height - 1);
  expect(box.y + box.height).toBeLessThanOrEqual(page.viewportSize().height + 1);
}

/** Repeats a key faster than any frame is drawn or any row fetched. */
function hold(page: Page, key: string, times: number, then?: string) {
  return page.evaluate(
    (keys) => {
      for (const key of keys)
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    },
    [...Array(times).fill(key), ...(then ? [then] : [])],
  );
}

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
  await sample
    .dialog(/^Find/)
    .getByRole('option', { name: /Quillfeather/ })
    .click();
  await sample.click('Link and displace');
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

test('J, K and the arrows move the current row, and Enter opens it', async ({ sample, page }) => {
  await sample.show('Mapping');
  await sample.press('j');
  await expectCurrent(page, 1);
  await sample.press('k');
  await expectCurrent(page, 1);
  await sample.press('j', 'ArrowDown', 'j', 'ArrowUp');
  await expectCurrent(page, 3);
  await expect(currentRow(page)).toHaveCSS('outline-style', 'solid');
  await check(sample, 'A current row');

  const name = await currentRow(page).locator('strong').innerText();
  await sample.press('Enter');
  await expect(sample.dialog(name)).toBeVisible();
});

test('keys that are held down run ahead of the rows, and none is lost', async ({ sample, page }) => {
  await sample.show('Mapping');
  const total = Number(await page.getByRole('table', { name: 'Mapping' }).getAttribute('aria-rowcount')) - 1;
  await hold(page, 'j', 125, 'Enter');
  await expect(sample.dialog()).toBeVisible();
  const name = await sample.dialog().getByRole('heading', { level: 2 }).innerText();
  await sample.press('Escape');
  await expectCurrent(page, 125);
  await expect(currentRow(page).locator('strong')).toHaveText(name);

  await hold(page, 'ArrowDown', total);
  await expectCurrent(page, total);
  for (let repeat = 0; repeat < total - 5; repeat++) await page.keyboard.down('k');
  await page.keyboard.up('k');
  await expectCurrent(page, 5);
});

test('the current row keeps the focus while further rows are fetched', async ({ sample, page }) => {
  await sample.show('Mapping');
  await hold(page, 'j', 80);
  for (let row = 81; row <= 110; row++) {
    await sample.press('j');
    await expectCurrent(page, row);
  }
});

test('after scrolling away, the keys start from the rows on screen', async ({ sample, page }) => {
  await sample.show('Mapping');
  await sample.press('j');
  await page.locator('.mapping-scroller').evaluate((scroller) => {
    scroller.scrollTop = 60 * scroller.querySelector<HTMLElement>('tbody tr').offsetHeight;
  });
  await sample.press('j');
  await expectCurrent(page, 61);
});

test('/ goes to the search box, and Escape, ArrowDown or Enter to the rows', async ({ sample, page }) => {
  await sample.show('Mapping');
  const box = page.getByRole('searchbox');
  for (const [name, key] of Object.entries({ Okehurst: 'Escape', Kirisawa: 'ArrowDown', Jago: 'Enter' })) {
    await sample.press('/', ...name, key);
    await expect(box).toHaveValue(name);
    await expectCurrent(page, 1);
    await expect(currentRow(page)).toContainText(name);
    await expect(sample.dialog()).toHaveCount(0);
  }
  await sample.press('/', ...'Tveitane', 'Enter', 'Enter');
  await expect(sample.dialog('Lars Tveitane')).toBeVisible();
  await sample.press('Escape');

  await sample.press('/', ...'qqqqqq');
  await sample.press('Enter');
  await expect(box).toBeFocused();
});

test('closing a row leaves the focus on the row last shown', async ({ sample, page }) => {
  await sample.show('Mapping');
  await sample.rows.first().click();
  await sample.idle();
  await sample.press(...'j'.repeat(41), 'k');
  const name = await sample.dialog().getByRole('heading', { level: 2 }).innerText();
  await sample.press('Escape');
  await expectCurrent(page, 41);
  await expect(currentRow(page).locator('strong')).toHaveText(name);
  await sample.press('j');
  await expectCurrent(page, 42);
});

test('the focus follows a row that a decision has moved', async ({ sample, page }) => {
  await sample.show('Mapping');
  await sample.click('Status', page.getByRole('table', { name: 'Mapping' }));
  await hold(page, 'j', 60, 'Enter');
  await sample.click(/^Confirm all/);
  const name = await sample.dialog().getByRole('heading', { level: 2 }).innerText();
  await sample.press('Escape');
  await expect(currentRow(page).locator('strong')).toHaveText(name);
  await expect(currentRow(page)).not.toHaveAttribute('aria-rowindex', '61');
  await expect(currentRow(page)).toBeInViewport();
});

async function expectWholeHeaders(app: Workbench) {
  for (const header of await app.page.getByRole('columnheader').all()) {
    await header.getByRole('button').click();
    await expect(header).toHaveAttribute('aria-sort');
    const cut = await header.evaluate((cell) =>
      [cell, ...cell.querySelectorAll('button, span')]
        .filter((part) => part.scrollWidth > part.clientWidth)
        .map((part) => part.textContent),
    );
    expect(cut).toEqual([]);
  }
}

for (const width of [768, 1280, 1920]) {
  test(`at ${width} wide the table fits, and no sorted header is cut`, async ({ sample, page }) => {
    await page.setViewportSize({ width, height: 720 });
    await sample.show('Mapping');
    await expectWholeHeaders(sample);
    expect((await page.getByRole('table', { name: 'Mapping' }).boundingBox()).width).toBeLessThanOrEqual(
      width,
    );
  });
}

test('many providers with long names keep their whole headers', async ({ app, page }) => {
  await page.setViewportSize({ width: 768, height: 720 });
  const names = [
    'secondspectrum',
    'statsperform',
    'transfermarkt',
    'wyscout',
    'thescoutingdepartmentsownlistofplayers',
  ];
  await app.addFiles(names.map((name) => file(`${name}.csv`, ALPHA.replace('alpha', name))));
  await app.show('Mapping');
  await expect(page.getByRole('columnheader', { name: names[4] })).toBeAttached();
  await expectWholeHeaders(app);
});

test('at 200% zoom the filters and several rows show, and the keys work', async ({ sample, page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await sample.show('Mapping');
  await sample.choose('Status', 'Linked');
  for (const control of await page.getByRole('search').locator('input, select, button').all())
    await expect(control).toBeInViewport({ ratio: 1 });
  await expect(sample.rows.nth(2).getByRole('button')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);

  await sample.press(...'j'.repeat(12));
  await expectCurrent(page, 12);
  await sample.press('Enter');
  await expect(sample.button('Confirm link')).toBeInViewport({ ratio: 1 });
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
