import { check } from './axe.ts';
import { ALPHA, BETA, file } from './files.ts';
import { expect, test } from './fixtures.ts';
import { parseCsv } from './workbench.ts';

test('the result and every file are in sight at once', async ({ sample, page }) => {
  const parts = [
    sample.coverage('scoutbook'),
    sample.button(/^Answer \d+ questions$/),
    sample.button('Spot check'),
    page.getByText('Layers, with their methods and thresholds'),
    ...(await page.getByRole('article').all()),
  ];
  expect(parts).toHaveLength(4 + 9);
  for (const part of parts) await expect(part).toBeInViewport({ ratio: 1 });
  await expect(sample.button(/^Answer \d+ questions$/)).toHaveAttribute('data-autofocus');
  await expect(page.getByText(/^Expect fewer than 1 wrong link among the \d+ made/)).toBeVisible();
});

test('a provider with nothing left over is told in one figure', async ({ app }) => {
  await app.addFiles([file('alpha.csv', ALPHA), file('beta.csv', BETA.replace(/b5,.*\n/, ''))]);
  await expect(app.coverage('beta')).toHaveText('beta: all 3 linked');
  await expect(app.coverage('alpha').getByRole('button')).toHaveText(['3 linked', '1 unlinked']);
});

test('each figure of a provider leads to just those rows, by keyboard', async ({ sample, page }) => {
  const own = parseCsv(await sample.exportCsv()).filter((row) => row.pitchlog_player_id);
  for (const [status, words] of Object.entries({
    linked: 'linked',
    review: 'in a question',
    unlinked: 'unlinked',
  })) {
    const { length } = own.filter((row) => row.status === status);
    await sample.show('Files');
    await sample.tabTo(sample.button(`${length} ${words}`, sample.coverage('pitchlog')));
    await sample.press('Enter');
    await expect(page.getByRole('search')).toContainText(new RegExp(`(?<!\\d)${length} of \\d+ rows`));
    await expect(page.getByLabel('Coverage').locator(':checked')).toHaveText(
      new RegExp(`^${words} at pitchlog`, 'i'),
    );
  }
});

test('an accepted row says so everywhere, and is exported as before', async ({ sample, page }) => {
  await sample.ask('Vestergren');
  await sample.press('a');
  await sample.show('Files');
  await sample.click('1 player settled by you');
  await expect(page.getByLabel('Status').locator(':checked')).toHaveText('Settled by you');
  await expect(sample.rows).toHaveText([/Vestergren.*linked.*accepted by you/]);
  await sample.rows.first().click();
  await expect(sample.dialog().getByText('accepted by you')).toBeVisible();
  await sample.press('Escape');
  expect(await sample.rowOf('43068')).toMatchObject({ status: 'linked' });
});

test('rows that are settled by Reject or No counterpart say so', async ({ sample }) => {
  await sample.ask('Echegoyen');
  await sample.press('r');
  await sample.ask('Lessa');
  await sample.press('n');
  await sample.show('Mapping');
  await sample.choose('Status', 'Settled by you');
  await expect(sample.rows.filter({ hasText: 'Lessa' })).toHaveText([/no counterpart/]);
  await expect(sample.rows.filter({ hasText: 'kept apart by you' })).toHaveCount(2);
});

for (const [colorScheme, width, height] of [
  ['light', 1280, 720],
  ['dark', 1920, 1080],
  ['dark', 768, 720],
  ['light', 640, 360],
] as const) {
  test.describe(`in the ${colorScheme} theme, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height } });

    test('axe finds nothing in the spot check, on Files or in settled rows', async ({ sample, page }) => {
      await sample.click('Spot check');
      await sample.press('a', 'r', 'k');
      await check(sample, 'Spot check');
      await sample.press(...Array(20).fill('j'));
      await check(sample, 'The end of a spot check');
      await sample.click('Done');

      const folded = page.locator('.workings > details:not([open]) > summary');
      while ((await folded.count()) > 0) await folded.first().click();
      await sample.openCard('pitchlog-players.csv');
      await check(sample, 'Files, unfolded');
      // At 200% zoom the table scrolls sideways within itself.
      if (width < 768) return;
      await sample.click(/settled by you/);
      await check(sample, 'Settled rows');
    });
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`too many namesakes are explained, listed and linked by keyboard, in the ${colorScheme} theme`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    const names = [...Array(30).fill('Mohamed Ali'), 'Edwin Marlowe', 'Tobias Renwick', 'Casimir Dunleavy'];
    const list = (provider: string) =>
      file(
        `${provider}.csv`,
        ['id,player_name', ...names.map((name, at) => `${provider}${at},${name}`)].join('\n'),
      );
    await app.addFiles([list('a'), list('b')]);
    await check(app, 'Files with namesakes');
    await app.tabTo(app.button('See 60 players with too many namesakes'));
    await app.press('Enter');
    await expect(page.getByRole('search')).toContainText(/60 of 63 rows.*Add a column that tells them apart/);
    await check(app, 'Namesakes');

    await app.tabTo(app.rows.first().getByRole('button'));
    await app.press('Enter');
    await expect(app.dialog()).toContainText('too many to compare');
    await expect(app.dialog()).not.toContainText('close enough');
    await app.tabTo(app.button('Find at b'));
    await app.press('Enter');
    await app.press('ArrowDown', 'Enter');
    await app.press('Escape');
    await expect(page.getByRole('search')).toContainText('58 of 62 rows');
  });
}
