import { mkdirSync, writeFileSync } from 'node:fs';
import writeXlsx from 'write-excel-file/universal';
import { PLAYERS } from '../test/read/squad.ts';
import { ALPHA, BETA, file, PAIR } from './files.ts';
import { expect, test } from './fixtures.ts';
import { parseCsv } from './workbench.ts';

test('bad files are named with their faults, and the others stay loaded', async ({ app, page }) => {
  await app.addFiles([
    ...PAIR,
    file('empty.csv', ''),
    file('photo.png', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1)),
    file('prices.csv', 'foo,bar\n1,2\n'),
  ]);
  await expect(page.getByRole('alert').getByRole('listitem')).toHaveText([
    /empty\.csv.*empty/,
    /photo\.png.*binary/,
    /prices\.csv, line 1.*name/,
  ]);
  await app.click('Remove them');
  await expect(page.getByRole('article')).toHaveCount(2);
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1' });
});

test('a file that could not be read is nowhere said to be added', async ({ app, page }) => {
  await app.addFiles([PAIR[0]]);
  await app.addFiles([PAIR[1], file('empty.csv', '')]);
  const report = page.getByRole('region', { name: 'What changed' });
  await expect(report.getByRole('listitem')).toHaveText([
    /beta\.csv.*was added/,
    /^1 file could not be read/,
  ]);
  await expect(app.button('Move to a new project')).toBeHidden();
  await expect(page.getByRole('heading', { name: '2 files read, 1 not read' })).toBeVisible();

  await app.addFiles([file('prices.csv', 'foo,bar\n1,2\n')]);
  await expect(report).toBeHidden();
  await expect(app.group('Not read').getByRole('article')).toHaveCount(2);
  await app.addFiles([file('empty.csv', '')]);
  await expect(page.getByRole('status')).toHaveText('Nothing changed: 1 file still cannot be read.');

  await app.show('History');
  await expect(page.locator('.step-text p')).toHaveText([
    'Could not read prices.csv',
    'Added beta.csv. Could not read empty.csv',
    'Added alpha.csv',
  ]);
});

test('repairs and failed checks are listed, and the validation table downloads', async ({ app, page }) => {
  await app.addFiles([file('alpha.csv', `${ALPHA}a7,,1990-01-01,\na8,JosÃ© Arnedo,soon,\n`), PAIR[1]]);
  await expect(app.card('alpha.csv')).toContainText('1 row set aside');
  await app
    .card('alpha.csv')
    .getByText(/repair made/)
    .click();
  await expect(page.getByRole('group', { name: 'Repairs' })).toContainText('José Arnedo');

  await app.click('See all problems');
  await expect(app.dialog('2 problems in the files')).toContainText('soon');
  expect(parseCsv((await app.download('Download problems')).buffer)).toMatchObject([
    { file: 'alpha.csv', line: '6', column: 'player_name' },
    { file: 'alpha.csv', line: '7', column: 'birth_date', value: 'soon' },
  ]);
});

test('a corrected column is remembered for the next file with those headers', async ({ app }) => {
  const headers = 'id,player_name,col_x\n';
  await app.addFiles([file('alpha.csv', `${headers}a1,Edwin Marlowe,Eddie\n`), PAIR[1]]);
  await app.choose('Column col_x', 'Nickname', await app.openCard('alpha.csv'));
  await app.addFiles([file('gamma.csv', `${headers}g1,Ignatius Pell,Iggy\n`)]);
  expect(await app.rowOf('g1')).toMatchObject({ player_nickname: 'Iggy' });
});

test('provider, date order and encoding are shown and can be overridden', async ({ app }) => {
  const latin = Buffer.from('id;name;born\nx1;Lubomír \xc8erný;03/04/1995\n', 'latin1');
  await app.addFiles([file('export.csv', latin), PAIR[1]]);
  const card = app.card('export.csv');
  await expect(card.getByLabel('Separator')).toHaveValue(';');
  await expect(card).toContainText('ambiguous');

  await app.choose('Date order', 'Month first', card);
  await app.choose('Encoding', 'windows-1250', card);
  await app.group('export').getByLabel('Provider').fill('club');
  await app.press('Enter');
  await expect(card).not.toContainText('ambiguous');
  expect(await app.rowOf('x1')).toMatchObject({
    club_player_id: 'x1',
    player_name: 'Lubomír Černý',
    birth_date: '1995-03-04',
  });
});

test('a workbook’s sheet is chosen, or all are read', async ({ app }) => {
  const cells = (csv) =>
    csv
      .trim()
      .split('\n')
      .map((line) => line.split(','));
  const sheets = [
    { sheet: 'Alpha', data: cells(ALPHA) },
    { sheet: 'Beta', data: cells(BETA) },
  ];
  await app.addFiles([file('book.xlsx', await (await writeXlsx(sheets).toBlob()).bytes())]);
  await app.choose('Sheet', 'Beta', await app.openCard('book.xlsx'));
  await expect(app.group('beta')).toContainText('book.xlsx');
  await app.choose('Sheet', 'All sheets');
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1' });
});

test('a folder can be dropped on any screen', async ({ app, page, context }, testInfo) => {
  const folder = testInfo.outputPath('season');
  mkdirSync(`${folder}/more`, { recursive: true });
  writeFileSync(`${folder}/alpha.csv`, ALPHA);
  writeFileSync(`${folder}/more/beta.csv`, BETA);
  await app.show('History');
  const browser = await context.newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    await browser.send('Input.dispatchDragEvent', { type, x: 400, y: 400, data });
  }
  await expect(app.card('season/more/beta.csv')).toBeVisible();
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1' });
});

test('cells can be pasted from a spreadsheet', async ({ app, page }) => {
  for (const csv of [ALPHA, BETA]) {
    await page.evaluate(
      (text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      },
      csv.replaceAll(',', '\t'),
    );
    await app.idle();
  }
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1' });
});

test('with one provider, Review says what is missing', async ({ app, page }) => {
  await app.addFiles([PAIR[0]]);
  await app.show('Review');
  await expect(page.getByRole('tabpanel')).toContainText('Only one provider');
});

test('a revision shows what changed, keeps the ids, and rolls back', async ({ app, page }) => {
  await app.addFiles(PAIR);
  const before = await app.exportCsv();
  await app.addFiles(PAIR);
  await expect(page.getByRole('status')).toContainText('Nothing changed');

  const revised = BETA.replace(/b2,.*\n/, 'b4,Leopold Ashgrove,2000-01-19,Harbour Town\n');
  await app.addFiles([file('beta.csv', revised)]);
  const report = page.getByRole('region', { name: 'What changed' });
  await expect(report.locator('summary')).toHaveText([
    '1 record added',
    '1 record gone',
    '1 link gained',
    '1 link lost',
  ]);
  const { player_id } = parseCsv(before).find((row) => row.alpha_player_id === 'a4');
  expect(await app.rowOf('b4')).toMatchObject({ player_id });

  await app.click('Roll back', report);
  expect(await app.exportCsv()).toEqual(before);
});

test('next week’s file is recognised, and the analyst can choose otherwise', async ({ app, page }) => {
  const download = BETA.replace('beta_player_id', 'id');
  await app.addFiles([PAIR[0], file('site.csv', download)]);
  await app.addFiles([file('site (1).csv', download.replace(/b2,.*\n/, ''))]);
  await expect(page.getByRole('region', { name: 'What changed' })).toContainText('3 of the 4 ids');
  await expect(page.getByRole('article')).toHaveCount(2);
  expect(await app.rowOf('b2')).toBeUndefined();

  await app.choose('What site (1).csv does', 'is a provider of its own');
  expect(await app.rowOf('a1')).toMatchObject({ site_player_id: 'b1', 'site (1)_player_id': 'b1' });
  await app.choose('What site (1).csv does', 'is a new revision of site.csv');
  expect(await app.rowOf('b2')).toBeUndefined();
  await app.choose('What site (1).csv does', 'adds to site');
  expect(await app.rowOf('b2')).toMatchObject({ site_player_id: 'b2' });
});

test('a decision is questioned when another person stands behind its id', async ({ app, page }) => {
  await app.addFiles(PAIR);
  await app.inspect('Marlowe');
  await app.click('Confirm link');
  await app.press('Escape');
  await app.show('Files');
  await app.addFiles([
    file('beta.csv', BETA.replace('Edwin Marlowe,1994-03-17', 'Barnaby Quince,2003-09-25')),
  ]);
  await app.show('Review');
  await expect(page.getByRole('group', { name: 'Comparison' })).toContainText(/Changed\..*Marlowe.*Quince/);
});

test('files added to the sample by mistake move to a project of their own', async ({ sample, page }) => {
  await sample.addFiles(PAIR);
  await sample.click('Move to a new project');
  await expect(page.getByRole('article')).toHaveCount(2);
  await sample.click('Projects: alpha + beta');
  await sample.click('Open Sample league');
  await expect(page.getByRole('article')).toHaveCount(9);
});

const HAND_KEPT = 'name,alpha,beta\nMarlowe,a1,b1\nRenwick,a2,b2\nDunleavy,a3,b2\nAshgrove,a4,b5\n';

test('a mapping table is imported and audited', async ({ app, page }) => {
  await app.addFiles(PAIR);
  await app.pick('Import a mapping table', [file('kept.csv', HAND_KEPT)]);
  await expect(page.getByRole('region', { name: 'Imported kept.csv' })).toContainText('repeated');
  await app.click('Show them');
  await expect(app.rows).toHaveText([/Ashgrove.*contradicted/]);
  expect(await app.rowOf('a1')).toMatchObject({ status: 'confirmed' });
});

test('a mapping table that is dropped like any file is offered for import', async ({ app, page }) => {
  await app.addFiles([...PAIR, file('kept.csv', HAND_KEPT)]);
  await app.click('Import it as decisions');
  await expect(page.getByRole('article')).toHaveCount(2);
  expect(await app.rowOf('a4')).toMatchObject({ beta_player_id: 'b5' });
});

const SQUAD = PLAYERS.map(({ id, name, born, club }) => ({ id, name, born, club: club.name }));
const squadFile = (name, headers, rowOf) => file(name, `${headers}\n${SQUAD.map(rowOf).join('\n')}\n`);
const BETA_SQUAD = squadFile('beta.csv', 'player_id,player,dob,club', (p) => [
  `b${p.id}`,
  p.name,
  p.born,
  p.club,
]);

test('a table pasted from a page keeps the ids in its links, and nothing in it is run or fetched', async ({
  app,
  page,
}) => {
  await app.addFiles([BETA_SQUAD]);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const rows = SQUAD.map(
    (p) =>
      `<tr><td><img src="/photo.png" onerror="document.title='ran'"><a href="/players/${p.id}">${p.name}</a><td>${p.club}`,
  );
  await page.evaluate(
    (html) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/html', html);
      clipboardData.setData('text/plain', 'Player\tClub');
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    `<script>document.title='ran'</script><table><tr><th>Player<th>Club${rows.join('')}</table>`,
  );
  await app.idle();
  expect(await app.rowOf('/players/7013')).toMatchObject({ beta_player_id: 'b7013' });
  expect(await page.title()).not.toBe('ran');
  expect(requests.filter((url) => url.includes('photo'))).toEqual([]);
});

test('a file that links to nothing says so first, and is mended with one click', async ({ app, page }) => {
  const misread = squadFile('alpha.csv', 'player_id,player,who,club', (p, at) => [
    p.id,
    `Code ${'x'.repeat(at + 1)}`,
    p.name,
    'Tarn',
  ]);
  await app.addFiles([misread, BETA_SQUAD]);
  await expect(page.getByRole('alert')).toContainText(/alpha\.csv may be misread.*column who/);
  await app.click('Read it that way');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect((await app.openCard('alpha.csv')).getByLabel('Column who')).toHaveValue('player_name');
});

test('one team’s list of matches is told whose it is', async ({ app }) => {
  await app.addFiles([file('log.csv', 'Date,Venue,GF,GA,Opponent\n2023-08-19,Away,2,1,Lago\n')]);
  const card = app.card('log.csv');
  await expect(card).toContainText('does not say whose it is');
  await card.getByLabel('Team', { exact: true }).fill('Harbour');
  await app.press('Enter');
  await expect(card).toContainText('1 match');
});

test('one cause is one line on the card', async ({ app }) => {
  await app.addFiles([squadFile('alpha.csv', 'player_id,player,birth_date', (p) => [p.id, p.name, 'soon'])]);
  await expect((await app.openCard('alpha.csv')).locator('.problem-list li')).toHaveText([
    /Line 2.*The same on 23 more lines/,
  ]);
});
