import { SAMPLE_FILES, teamsheet } from './files.ts';
import { expect, test } from './fixtures.ts';
import { parseCsv } from './workbench.ts';

test('with no decisions, each download is the command line’s output, byte for byte', async ({ app }) => {
  await app.addFiles(SAMPLE_FILES);
  for (const [type, label] of Object.entries({ player: 'Players', match: 'Matches', team: 'Teams' })) {
    await app.click(label);
    expect(await app.exportCsv()).toEqual(teamsheet('sync', ...SAMPLE_FILES, '--type', type));
  }
});

test('files are added, a pair is overridden, and the table is downloaded', async ({ app, page }) => {
  await app.addFiles(SAMPLE_FILES);
  await app.ask('Valadares');
  const comparison = page.getByRole('group', { name: 'Comparison' });
  await expect(comparison).toContainText(/cosine \d\.\d\d · fuzzy \d\.\d\d · naive (yes|no)/);
  await expect(comparison).toContainText(/Layer \d/);

  await app.click('Search');
  await page.keyboard.type('quilfeather');
  await app
    .dialog()
    .getByRole('option', { name: /Quillfeather/ })
    .click();
  await app.idle();

  const rows = parseCsv(await app.exportCsv());
  const row = rows.find(({ northstat_player_id }) => northstat_player_id === '46327');
  expect(row).toMatchObject({ scoutbook_player_id: 'sb-4180', player_name: 'Rafael Monteiro Valadares' });
  expect(rows.filter(({ scoutbook_player_id }) => scoutbook_player_id === 'sb-3548')).toHaveLength(1);
});
