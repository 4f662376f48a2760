import { readFileSync } from 'node:fs';
import { check } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { Workbench } from './workbench.ts';

const VERSION_1 = readFileSync(new URL('../test/fixtures/version-1.teamsheet', import.meta.url), 'utf8');

/** Fills the browser's storage as version 1 did, from a project file's text, and opens the page. */
async function openStored(page, text) {
  const { log, contents } = JSON.parse(text);
  const files = Object.entries(contents).map(([checksum, { text, base64 }]) => ({
    checksum,
    bytes: [...(text === undefined ? Buffer.from(base64, 'base64') : Buffer.from(text))],
  }));
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel=icon href=icon.svg>' }),
  );
  await page.goto('./blank');
  await page.evaluate(
    ([log, files]) =>
      new Promise((resolve) => {
        const request = indexedDB.open('teamsheet', 1);
        request.onupgradeneeded = () => {
          const database = request.result;
          const info = { id: 'old', name: 'Last season', savedAt: log[0].time, logLength: log.length };
          database.createObjectStore('projects', { keyPath: 'id' }).put(info);
          const [entries, stored] = ['log', 'contents'].map((name) => database.createObjectStore(name));
          log.forEach((entry, at) => entries.put(entry, ['old', at]));
          for (const { checksum, bytes } of files)
            stored.put({ checksum, bytes: new Uint8Array(bytes) }, ['old', checksum]);
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    [log, files],
  );
  return Workbench.open(page);
}

const banner = (page) => page.getByRole('status').filter({ hasText: 'Opened by a newer Teamsheet' });

test('the storage of version 1 opens with its decisions, its ids and its redo', async ({ page }) => {
  const app = await openStored(page, VERSION_1);
  await expect(banner(page)).toContainText('No record, link or question changed');
  expect(await app.rowOf('a0')).toMatchObject({ player_id: 'p-6hz2gv00r8nj51', beta_player_id: '' });
  expect(await app.rowOf('a1')).toMatchObject({ player_id: 'p-f2w99q5kktwwv3', status: 'confirmed' });
  await page.reload();
  await app.click('Redo');
  await expect(banner(page)).toBeHidden();
  expect(await app.rowOf('a4')).toMatchObject({ beta_player_id: '' });
});

test('where version 1 read the files differently, decisions follow or are asked about', async ({ page }) => {
  // As if its reader had taken other ids from beta's file, and had read a row of gamma's that today's does not.
  const app = await openStored(
    page,
    VERSION_1.replace(/"id":"b(\d)"/g, '"id":"row $1"')
      .replaceAll('"id":"g0"', '"id":"g9"')
      .replaceAll('José Muñiz', 'Squad Total'),
  );
  await expect(banner(page).locator('summary')).toHaveText([
    '1 record added',
    '1 record gone',
    '6 records under a new id',
    '1 new question',
  ]);
  expect(await app.rowOf('b0')).toMatchObject({ player_id: 'p-gw2kdv2897d4h5', alpha_player_id: '' });
  expect(await app.rowOf('b1')).toMatchObject({ player_id: 'p-f2w99q5kktwwv3', status: 'confirmed' });

  await app.show('Review');
  await expect(page.getByRole('tabpanel')).toContainText(
    /Squad Total \(gamma g9\) is no longer among the records/,
  );
  await check(app, 'A lost record');
  await app.click('Set the decision aside');
  expect(await app.openCount()).toBe(0);
  await page.reload();
  await app.show('History');
  await expect(page.getByRole('listitem').filter({ hasText: 'newer Teamsheet' })).toContainText(
    '6 records under a new id',
  );
});
