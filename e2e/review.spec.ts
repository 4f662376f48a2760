import { file } from './files.ts';
import { expect, test } from './fixtures.ts';
import { parseCsv } from './workbench.ts';

test('a whole queue is cleared and exported by keyboard alone', async ({ app, page }) => {
  const reach = async (target) => {
    while (!(await target.evaluate((element) => element === document.activeElement))) await app.press('Tab');
    await app.press('Enter');
  };
  await reach(app.button('Try sample data'));
  await reach(app.button(/^Answer \d+ questions$/));
  await app.press('j', 'ArrowDown', 'k', 'ArrowUp', 's', '?');
  await expect(app.dialog('Keys and terms')).toBeVisible();
  await app.press('Escape');

  for (let answers = 0; (await app.openCount()) > 0; answers++) {
    expect(answers).toBeLessThan(40);
    await app.press(['a', 'r', 'n'][answers % 3]);
  }
  await expect(page.getByRole('heading', { name: 'Nothing left to review' })).toBeVisible();

  await reach(app.button('Export the mapping'));
  const [download] = await Promise.all([page.waitForEvent('download'), app.press('Enter')]);
  const rows = parseCsv(Buffer.concat(await (await download.createReadStream()).toArray()));
  expect(new Set(rows.map(({ status }) => status))).toEqual(new Set(['linked', 'confirmed', 'unlinked']));
});

test('team questions come first, and a skipped question goes last, also after a reload', async ({
  sample,
  page,
}) => {
  await sample.show('Review');
  await expect(sample.queue.first()).toContainText(/Port Ellery.*team/);
  await sample.press('s');
  await expect(sample.queue.last()).toContainText(/Port Ellery.*skipped/);
  await page.reload();
  await expect(sample.queue.last()).toContainText(/Port Ellery.*skipped/);
  await sample.choose('Kind of question', 'Skipped');
  await expect(sample.queue).toHaveCount(1);
});

test('a digit picks another candidate, and keys typed ahead act in order', async ({ sample }) => {
  await sample.ask('Valadares');
  await sample.press('2', 'a');
  expect(await sample.rowOf('46327')).toMatchObject({ scoutbook_player_id: 'sb-4723' });
});

test('differences are marked, and the evidence adds up to the weight', async ({ sample, page }) => {
  await sample.ask('Echegoyen');
  const comparison = page.getByRole('group', { name: 'Comparison' });
  await expect(comparison.getByRole('mark')).toHaveText('h 2002 11 23 2001 03 04'.split(' '));

  const steps = await page.getByRole('table', { name: 'Evidence' }).locator('tbody tr').allInnerTexts();
  const figures = steps.map((step) => Number(step.split(/\s/).at(-1).replace('−', '-')));
  const weightAt = steps.findIndex((step) => step.startsWith('Weight'));
  const sum = figures.slice(0, weightAt).reduce((total, figure) => total + figure);
  expect(Math.abs(sum - figures[weightAt])).toBeLessThan(0.05 * (weightAt + 1));

  await page.getByText('Every cell of the source rows').click();
  await expect(page.getByRole('table', { name: /pitchlog-players.csv, line \d+/ })).toContainText(
    '04/03/2001',
  );
});

test('an override shows whom it would displace before it does', async ({ sample, page }) => {
  await sample.ask('Valadares');
  await sample.press('/');
  await page.keyboard.type('okehrst');
  await expect(sample.dialog()).toContainText('would displace Samuel Okehurst (northstat 46469)');
  await sample.press('Enter');
  expect(await sample.rowOf('sb-7779')).toMatchObject({ northstat_player_id: '46327' });
  expect(await sample.rowOf('46469')).toMatchObject({ scoutbook_player_id: '' });
});

test('a brush filters the queue, and accepting it all is one step to undo and redo', async ({
  sample,
  page,
}) => {
  const before = await sample.exportCsv();
  await sample.show('Review');
  const open = await sample.openCount();
  const { x, y, width } = await page.getByRole('img', { name: /Histogram/ }).boundingBox();
  await page.mouse.move(x + width * 0.72, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.98, y + 20, { steps: 3 });
  await page.mouse.up();
  await expect(page.getByLabel('Lowest confidence shown')).toHaveValue('70');
  await sample.idle();
  const shown = await sample.queue.count();
  expect(shown).toBeLessThan(open);

  await sample.click(`Accept these ${shown}`);
  expect(await sample.openCount()).toBe(open - shown);
  const after = await sample.exportCsv();
  expect(after).not.toEqual(before);

  await sample.press('ControlOrMeta+z');
  expect(await sample.exportCsv()).toEqual(before);
  await sample.click('Redo');
  expect(await sample.exportCsv()).toEqual(after);
});

test('undo goes back to the question', async ({ sample }) => {
  await sample.ask('Echegoyen');
  await sample.press('r', 'ControlOrMeta+z');
  await expect(sample.queue.and(sample.page.locator('[aria-selected=true]'))).toContainText('Echegoyen');
});

test('a lower auto-link threshold links what was asked about', async ({ sample, page }) => {
  await sample.show('Review');
  await page.getByLabel('Auto-link threshold').fill('60');
  await sample.idle();
  expect(await sample.rowOf('42977')).toMatchObject({ pitchlog_player_id: 'p388150', status: 'linked' });
});

test('a clash is explained, and either answer settles it', async ({ sample, page }) => {
  await sample.show('Review');
  await sample.choose('Kind of question', 'Clashes');
  await expect(page.getByRole('group', { name: 'Comparison' })).toContainText(/Clash\..*Brannagh/);
  await sample.click('Reject');
  await expect(sample.queue).toHaveCount(0);
  expect(await sample.rowOf('sb-6842')).toMatchObject({
    northstat_player_id: '',
    pitchlog_player_id: 'p604471',
  });

  await sample.click('Undo');
  await sample.click('Accept');
  await expect(sample.queue).toHaveCount(0);
  expect(await sample.rowOf('sb-6842')).toMatchObject({
    northstat_player_id: '45812',
    pitchlog_player_id: '',
  });
});

test('one key links a player whom a provider lists twice', async ({ sample }) => {
  await sample.ask('Treutwein');
  await sample.press('b');
  const rows = parseCsv(await sample.exportCsv()).filter(({ player_name }) => /Treutwein/.test(player_name));
  expect(rows.map((row) => row.pitchlog_player_id)).toEqual(['p242791', 'p320088']);
  expect(rows[0].player_id).toBe(rows[1].player_id);
});

test('a decision on teams updates their matches', async ({ app }) => {
  await app.addFiles([
    file(
      'alpha.csv',
      'alpha_match_id,match_date,home_team_name,away_team_name\na1,2025-03-01,Harbour Town,Millbrook\n',
    ),
    file(
      'beta.csv',
      'beta_match_id,match_date,home_team_name,away_team_name\nb1,2025-03-01,Harbour Town,Millbrook\n',
    ),
  ]);
  expect(await app.rowOf('a1')).toMatchObject({ beta_match_id: 'b1' });
  await app.click('Teams');
  await expect(await app.inspect('Millbrook')).toContainText('2025-03-01 Harbour Town v Millbrook');
  await app.click('Split link');
  await app.press('Escape');
  await app.click('Matches');
  expect(await app.rowOf('a1')).toMatchObject({ beta_match_id: '' });
});

test('the address keeps the tab, so Back works', async ({ sample, page }) => {
  await sample.show('Mapping');
  await sample.show('History');
  await page.goBack();
  await expect(sample.tab('Mapping')).toHaveAttribute('aria-selected', 'true');
  await page.reload();
  await expect(sample.rows.first()).toBeVisible();
});
