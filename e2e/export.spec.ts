import { unzipSync } from 'fflate';
import { parquetReadObjects } from 'hyparquet';
import readXlsx from 'read-excel-file/node';
import { generate } from '../bench/generate/index.js';
import { file, SAMPLE_FILES, teamsheet } from './files.ts';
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

// The libraries for workbooks start workers of their own for large files, which a policy can silently block.
test('a large workbook is written and read under the page’s policy', async ({ app }) => {
  const [{ name, text }] = generate({ records: 16_000 }).files;
  await app.addFiles([file(name, text)]);
  await app.click('Export');
  const { buffer } = await app.download('Download xlsx');
  await app.press('Escape');
  await app.addFiles([file('again.xlsx', buffer)]);
  await expect(app.card('again.xlsx')).toContainText(/[78],\d{3} rows/);
});
