import { readFileSync, writeFileSync } from 'node:fs';
import { BETA, file, PAIR, SAMPLE_FILES, teamsheet } from './files.ts';
import { expect, test } from './fixtures.ts';
import { Workbench } from './workbench.ts';

async function decideSome(app: Workbench) {
  await app.show('Review');
  await app.press('2', 'a', 'r', 'n', 'a');
}

async function splitMarlowe(app: Workbench) {
  await app.inspect('Marlowe');
  await app.click('Split link');
  await app.press('Escape');
}

const savedState = (app: Workbench) => app.page.getByRole('banner').getByText(/^(Saved|Not saved)$/);

test('a killed page reopens with the same export, and can still undo', async ({ sample, page, context }) => {
  const untouched = await sample.exportCsv();
  await decideSome(sample);
  await expect(savedState(sample)).toHaveText('Saved');
  const before = await sample.exportCsv();
  expect(before).not.toEqual(untouched);

  const browser = await context.newCDPSession(page);
  browser.send('Page.crash').catch(() => 'A crashed page does not answer.');
  await page.waitForEvent('crash');

  const reopened = await Workbench.open(await context.newPage());
  expect(await reopened.exportCsv()).toEqual(before);
  await reopened.press(...Array(4).fill('ControlOrMeta+z'));
  expect(await reopened.exportCsv()).toEqual(untouched);
});

test('a worker that stops is restarted with nothing lost', async ({ sample, page }) => {
  await decideSome(sample);
  const before = await sample.exportCsv();
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByRole('status')).toContainText('restarted');
  expect(await sample.exportCsv()).toEqual(before);
});

test('Cancel stops a sync and changes nothing, and it can be run again', async ({ app, page }) => {
  await app.addFiles([PAIR[0]]);
  const before = await app.exportCsv();
  await page.workers()[0].evaluate(() => void (Blob.prototype.arrayBuffer = () => new Promise(() => {})));
  await page.getByLabel('Add files').setInputFiles([PAIR[1]]);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.click('Cancel');
  await expect(page.getByRole('article')).toHaveCount(1);
  await app.click('Run again');
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1' });
  await app.click('Undo');
  expect(await app.exportCsv()).toEqual(before);
});

test('the command line opens the page’s project, and the page the command line’s', async ({
  sample,
}, info) => {
  await decideSome(sample);
  const fromPage = await sample.exportCsv();
  await sample.click('Export');
  const path = info.outputPath('league.teamsheet');
  writeFileSync(path, (await sample.download('Download project file')).buffer);
  await sample.press('Escape');
  expect(teamsheet('sync', '--project', path)).toEqual(fromPage);

  const fromCommandLine = teamsheet('sync', '--project', path, '--remove', 'pitchlog-players.csv');
  expect(fromCommandLine).not.toEqual(fromPage);
  await sample.show('Files');
  await sample.addFiles([path]);
  await expect(sample.button('Projects: league')).toBeVisible();
  expect(await sample.exportCsv()).toEqual(fromCommandLine);
});

test('a damaged project file is refused and changes nothing', async ({ app, page }, info) => {
  const path = info.outputPath('league.teamsheet');
  teamsheet('sync', ...SAMPLE_FILES, '--project', path);
  await app.addFiles(PAIR);
  const before = await app.exportCsv();
  await app.addFiles([file('league.teamsheet', readFileSync(path).subarray(0, 2000))]);
  await expect(page.getByRole('alert')).toContainText(/could not be opened.*league\.teamsheet/);
  expect(await app.exportCsv()).toEqual(before);
});

test('projects are named, kept apart and deleted', async ({ sample, page }) => {
  await sample.click('Teams');
  await sample.click(/^Projects/);
  await page.getByLabel('Start another').fill('Harbour');
  await sample.click('New project');
  await sample.addFiles(PAIR);
  await page.reload();
  await expect(page.getByRole('article')).toHaveCount(2);

  await sample.click('Projects: Harbour');
  await sample.click('Open Sample league');
  await expect(sample.button('Teams')).toHaveAttribute('aria-pressed', 'true');
  await sample.click(/^Projects/);
  await page.getByLabel('This project’s name').fill('Trial');
  await sample.press('Enter');
  await sample.click('Delete Harbour');
  await sample.click('Delete project');
  await expect(sample.dialog('Projects').getByRole('listitem')).toHaveText([/^Trial/]);
});

test('two tabs take turns, and neither loses the other’s work', async ({ app, page, context }) => {
  await app.addFiles(PAIR);
  const second = await Workbench.open(await context.newPage());
  await expect(page.getByRole('heading', { name: 'This project is open in another tab' })).toBeVisible();
  await splitMarlowe(second);

  await app.click('Use it here');
  await expect(second.button('Use it here')).toBeVisible();
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: '' });
});

test('full storage is said plainly, the project file is offered, and saving resumes', async ({
  app,
  page,
}, info) => {
  await app.addFiles(PAIR);
  await page.workers()[0].evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await splitMarlowe(app);
  await expect(savedState(app)).toHaveText('Not saved');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  const path = info.outputPath('rescued.teamsheet');
  writeFileSync(path, (await app.download('Download project file')).buffer);
  const unsaved = await app.exportCsv();
  expect(teamsheet('sync', '--project', path)).toEqual(unsaved);

  // The next worker finds room, and has the unsaved decision from the page.
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(savedState(app)).toHaveText('Saved');
  await page.reload();
  await app.idle();
  expect(await app.exportCsv()).toEqual(unsaved);
});

test('where the browser allows no storage, the work goes on and says so', async ({ page }) => {
  const bar = `Object.defineProperty(globalThis, 'indexedDB', { get() { throw new DOMException('', 'SecurityError'); } });`;
  await page.addInitScript(bar);
  await page.route('**/worker-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: bar + (await response.text()) });
  });
  const app = await Workbench.open(page);
  await app.addFiles(PAIR);
  await expect(page.getByRole('alert')).toContainText('does not let Teamsheet save');
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1' });
});

test('old revisions are shed, and the mapping stays', async ({ app, page }) => {
  await app.addFiles(PAIR);
  await splitMarlowe(app);
  await app.show('Files');
  await app.addFiles([file('beta.csv', BETA.replace(/b2,.*\n/, ''))]);
  const before = await app.exportCsv();
  await app.click(/^Projects/);
  await expect(app.dialog('Projects')).toContainText('1 old revision');
  await app.click('Shed old revisions');
  await app.click('Shed them');
  await page.reload();
  await app.idle();
  expect(await app.exportCsv()).toEqual(before);
  await expect(app.button('Undo')).toBeDisabled();
});
