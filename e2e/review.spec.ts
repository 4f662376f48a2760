import { unzipSync } from 'fflate';
import { file } from './files.ts';
import { expect, test } from './fixtures.ts';
import { parseCsv } from './workbench.ts';

test('a whole queue is cleared and exported by keyboard alone', async ({ app, page }) => {
  const reach = async (target) => {
    await app.tabTo(target);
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

test('differences are marked as plainly as what agrees', async ({ sample, page }) => {
  await sample.ask('Echegoyen');
  const comparison = page.getByRole('group', { name: 'Comparison' });
  await expect(comparison.getByRole('mark')).toHaveText('h 2002 11 23 2001 03 04'.split(' '));
  await expect(page.getByRole('row', { name: /^Born/ }).getByRole('img')).toHaveAccessibleName('differ');
  await expect(page.getByRole('row', { name: /^Nationality A/ }).getByRole('img')).toHaveAccessibleName(
    'agree',
  );

  await page.getByText('Every cell of the source rows').click();
  await expect(page.getByRole('table', { name: /pitchlog-players.csv, line \d+/ })).toContainText(
    '04/03/2001',
  );
});

test('the chart starts from the squad, and being teammates never counts against', async ({
  sample,
  page,
}) => {
  await sample.ask('Echegoyen');
  const chart = page.getByRole('table', { name: 'Evidence' });
  await expect(chart.locator('tbody tr').first()).toContainText(/one of \d+ in this squad/);
  await expect(chart.getByRole('row', { name: /^Team/ })).toContainText('×');
  await expect(chart.getByRole('row', { name: /^Birth date/ })).toContainText('÷');
  await expect(page.getByRole('main')).not.toContainText(/\bbits\b|weight|blocking/i);
});

test('candidates stand as columns, with ages, a shared column, and each pair’s scores', async ({
  sample,
  page,
}) => {
  await sample.ask('Winterbourne');
  const cells = (label) => page.locator('.fields').getByRole('row', { name: label }).getByRole('cell');
  await expect(cells(/^Name/)).toHaveText(['J. Winterbourne', 'Joshua Winterbourne', 'Jacob Winterbourne']);
  await expect(cells(/^Born/)).toHaveText(['age 24', '2001-05-19', '2001-05-19']);
  await expect(cells(/^minutes_played/)).toHaveText([/415/, '418', '412']);
  await expect(cells(/^Found by/)).toHaveText(['', /Layer \d.*cosine/, /Layer \d.*cosine/]);

  await sample.click('None of these');
  expect(await sample.openCount()).toBe(8);
  expect(await sample.rowOf('sb-7621')).toMatchObject({ northstat_player_id: '', status: 'unlinked' });
});

test('the buttons follow the evidence in a tall window', async ({ sample, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await sample.ask('Echegoyen');
  const [table, accept] = [
    await page.locator('.fields').boundingBox(),
    await sample.button('Accept').boundingBox(),
  ];
  expect(accept.y - table.y - table.height).toBeLessThan(30);
});

test('at 200% zoom every question has Accept on screen', async ({ sample, page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await sample.show('Review');
  for (let left = await sample.openCount(); left > 0; left--) {
    await expect(sample.button('Accept')).toBeInViewport({ ratio: 1 });
    await sample.press('j');
  }
  await sample.view('List');
  await expect(sample.button(/^Accept \d+ selected$/)).toBeInViewport({ ratio: 1 });
});

test('rejecting one twin says that the other was linked, with Undo at hand', async ({ sample, page }) => {
  const before = await sample.exportCsv();
  await sample.ask('Winterbourne');
  await sample.press('r');
  await expect(page.getByRole('status')).toContainText(
    /Jacob Winterbourne.* is now linked to J. Winterbourne.* 99.9%/,
  );
  await sample.click('Undo that answer');
  await expect(page.getByRole('status')).not.toContainText('now linked');
  expect(await sample.exportCsv()).toEqual(before);
});

test('what an answer caused outlasts the next answer, and is undone without it', async ({ sample }) => {
  await sample.ask('Winterbourne');
  await sample.press('r', 'j', 'a');
  await sample.click('Undo that answer');
  expect(await sample.rowOf('sb-7621')).toMatchObject({ northstat_player_id: '', status: 'review' });
  expect(await sample.openCount()).toBe(8);
});

test('the progress counts answers against a total that stays, also after a reload', async ({
  sample,
  page,
}) => {
  await sample.ask('Vestergren');
  await expect(page.getByText('0 of 9 answered')).toBeVisible();
  await sample.press('a', 'a');
  await expect(page.getByText('2 of 9 answered')).toBeVisible();
  await page.reload();
  await expect(page.getByText('2 of 9 answered')).toBeVisible();
  await sample.press('ControlOrMeta+z');
  await expect(page.getByText('1 of 9 answered')).toBeVisible();
});

test('a brush filters the queue, and nothing is accepted until List has shown it', async ({
  sample,
  page,
}) => {
  await sample.show('Review');
  const open = await sample.openCount();
  const { x, y, width } = await page.getByRole('img', { name: /Histogram/ }).boundingBox();
  await page.mouse.move(x + width * 0.72, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.98, y + 20, { steps: 3 });
  await page.mouse.up();
  await expect(page.getByLabel('Lowest confidence shown')).toHaveValue('70');
  await expect(sample.queue).toHaveCount(5);

  await sample.click('Look through these 5 in List');
  await expect(sample.lines).toHaveCount(5);
  expect(await sample.openCount()).toBe(open);
  await sample.click('70–100%');
  await expect(sample.lines).toHaveCount(open);
});

test('the focus moves on with the analyst', async ({ app, page }) => {
  await app.button('Try sample data').focus();
  await app.press('Enter');
  await expect(app.button('Answer 9 questions')).toBeFocused();
  await app.press('Enter');
  await expect(page.getByRole('listbox', { name: 'Questions' })).toBeFocused();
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

test('once every table is ready, all are downloaded in one step', async ({ sample }) => {
  await sample.show('Review');
  while ((await sample.openCount()) > 0) await sample.press('n');
  await sample.click('Answer 1 match question');
  await sample.press('a');
  await expect(sample.button('Download all tables')).toBeFocused();
  const { buffer } = await sample.download('Download all tables');
  expect(Object.keys(unzipSync(buffer))).toEqual(
    ['team', 'match', 'player'].map((type) => expect.stringContaining(type)),
  );
});

test('a key that is held down answers, or undoes, only once', async ({ sample, page }) => {
  const hold = async (key) => {
    for (let times = 0; times < 4; times++) await page.keyboard.down(key);
    await page.keyboard.up(key);
    await sample.idle();
  };
  await sample.ask('Vestergren');
  await hold('a');
  await sample.button('Accept').focus();
  await hold('Enter');
  expect(await sample.openCount()).toBe(7);
  await page.keyboard.down('Control');
  await hold('z');
  expect(await sample.openCount()).toBe(8);
});

test('each answer’s effects stay in sight, also those of Redo', async ({ sample, page }) => {
  await sample.ask('Winterbourne');
  await sample.press('r', 'ControlOrMeta+z', 'ControlOrMeta+Shift+z');
  await sample.ask('Brannagh');
  await sample.press('a');
  await expect(page.getByRole('status')).toContainText(
    /Brannagh.* is no longer linked.*Winterbourne.* is now linked/,
  );
});
