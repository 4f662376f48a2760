import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { parquetReadObjects } from 'hyparquet';
import readXlsx from 'read-excel-file/node';
import { generate } from '../bench/generate/index.js';
import { check } from './axe.ts';
import { file, PAIR, SAMPLE_FILES, teamsheet } from './files.ts';
import { expect, test } from './fixtures.ts';
import { parseCsv } from './workbench.ts';

test('the dialog warns of open questions, and its options are the command line’s', async ({
  sample,
  page,
}) => {
  await sample.click('Export');
  await expect(sample.dialog()).toContainText(`${await sample.openCount()} questions are still open`);
  await page.getByLabel(/^Long/).check();
  await page.getByLabel('Include suggestions').check();
  await sample.choose('Field that the priority is for', 'Name');
  await sample.click('Move pitchlog up');
  await expect(page.getByRole('group', { name: 'Preview' }).getByRole('columnheader').nth(1)).toHaveText(
    /provider/,
  );
  const flags = ['--long', '--accept-suggestions', '--priority', 'player_name=pitchlog'];
  expect((await sample.download('Download CSV')).buffer).toEqual(
    teamsheet('sync', ...SAMPLE_FILES, ...flags),
  );
});

test('every format holds the same ids', async ({ sample }) => {
  const ids = parseCsv(await sample.exportCsv()).map(({ player_id }) => player_id);
  await sample.click('Export');
  const json = JSON.parse((await sample.download('Download JSON')).buffer.toString());
  expect(json.map(({ player_id }) => player_id)).toEqual(ids);
  const parquet = Uint8Array.from((await sample.download('Download Parquet')).buffer).buffer;
  expect((await parquetReadObjects({ file: parquet })).map(({ player_id }) => player_id)).toEqual(ids);
  const [{ data }] = await readXlsx((await sample.download('Download xlsx')).buffer);
  expect(data.slice(1).map(([id]) => id)).toEqual(ids);
});

test('several tables come as a zip, and a source file with the other ids joined on', async ({
  sample,
  page,
}) => {
  await sample.click('Export');
  for (const table of ['Teams', 'Open questions']) await page.getByRole('checkbox', { name: table }).check();
  const zip = unzipSync((await sample.download('Download CSV')).buffer);
  expect(Object.keys(zip).sort()).toEqual(['players.csv', 'questions.csv', 'teams.csv']);

  await page.getByLabel(/joined on/).selectOption('scoutbook-players.csv');
  const rows = parseCsv((await sample.download('Download CSV')).buffer);
  expect(rows.find((row) => row.player_name === 'S. Okehurst')).toMatchObject({
    northstat_player_id: '46469',
  });
});

test('the dialog gives all tables in one step, each with the command line’s bytes', async ({ sample }) => {
  await sample.click('Export');
  await expect(sample.page.getByRole('button', { name: 'Download CSV' })).toHaveCount(1);
  const zip = unzipSync((await sample.download('Download all tables')).buffer);
  const types = { 'teams.csv': 'team', 'matches.csv': 'match', 'players.csv': 'player' };
  expect(Object.keys(zip)).toEqual(Object.keys(types));
  for (const [name, type] of Object.entries(types))
    expect(Buffer.from(zip[name])).toEqual(teamsheet('sync', ...SAMPLE_FILES, '--type', type));
});

test('Files offers all tables once no question is open, by keyboard too', async ({ app, page }) => {
  await app.addFiles(PAIR);
  await check(app, 'Files with no questions');
  await app.tabTo(app.button('Download all tables'));
  const [download] = await Promise.all([page.waitForEvent('download'), app.press('Enter')]);
  const zip = unzipSync(readFileSync(await download.path()));
  expect(Object.keys(zip)).toEqual(['teams.csv', 'players.csv']);
  expect(Buffer.from(zip['players.csv'])).toEqual(await app.exportCsv());
});

test('Files and the dialog tell of another table’s open questions', async ({ sample }) => {
  await sample.click('Teams');
  await sample.show('Review');
  await sample.press('a');
  await sample.show('Files');
  await expect(sample.button('Download all tables')).toBeHidden();
  await sample.click('Export the mapping');
  await expect(sample.dialog()).toContainText(/Questions are still open about .*players/);
  await sample.press('Escape');
  await sample.click(/^Answer \d+ player questions$/);
  await expect(sample.tab('Review')).toHaveAttribute('aria-selected', 'true');
  await expect(sample.button('Players')).toHaveAttribute('aria-pressed', 'true');
});

// The libraries for workbooks start workers of their own for large files, which a policy can silently block.
test('a large workbook is written and read under the page’s policy', async ({ app }) => {
  const [{ name, text }] = generate({ records: 16_000 }).files;
  await app.addFiles([file(name, text)]);
  await app.click('Export');
  const { buffer } = await app.download('Download xlsx');
  await app.press('Escape');
  await app.addFiles([file('again.xlsx', buffer)]);
  await expect(app.card('again.xlsx')).toContainText(/[78],\d{3} (players|rows)/);
});
