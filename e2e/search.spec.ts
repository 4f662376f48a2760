import { expect, test } from './fixtures.ts';
import { NICKNAMES } from './leagues.ts';

async function searchFor(app, name) {
  await app.addFiles(NICKNAMES);
  await app.inspect(name);
  await app.click('Find at beta');
  return app.dialog(/^Find/).getByRole('option');
}

test('the search ranks what the text finds by the evidence, and Enter links the likely one', async ({
  app,
  page,
}) => {
  const hits = await searchFor(app, 'Garbancito');
  await expect(hits.first()).toContainText('Javier Montalvo');
  await page.keyboard.type('montalvo');
  await expect(hits).toHaveText([/Javier Montalvo/, /Abel Montalvo.*displaces/]);
  await app.press('Enter');
  await app.press('Escape');
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1' });
});

test('a stranger is never chosen for the analyst', async ({ app, page }) => {
  const hits = await searchFor(app, 'Wilbur Nance');
  for (const text of ['', 'montalvo']) {
    await page.keyboard.type(text);
    await app.press('Enter');
    await expect(hits.first()).toBeVisible();
    await expect(hits.and(page.locator('[aria-selected=true]'))).toHaveCount(0);
  }
  await app.press('Escape', 'Escape');
  expect(await app.rowOf('a3')).toMatchObject({ beta_player_id: '' });
});

test('a link is displaced only once the analyst has agreed', async ({ sample, page }) => {
  await sample.ask('Valadares');
  await sample.press('/');
  await page.keyboard.type('okehrst');
  await sample.idle();
  await sample.press('ArrowDown', 'Enter');
  await expect(sample.dialog(/break another link/)).toContainText('Samuel Okehurst (northstat 46469)');
  await sample.press('Enter');
  await expect(sample.dialog(/break another link/)).toBeHidden();
  expect(await sample.openCount()).toBe(9);

  await sample.press('Enter');
  await sample.click('Link and displace');
  await expect(page.getByRole('status')).toContainText(/Okehurst.* is no longer linked to/);
  expect(await sample.rowOf('sb-7779')).toMatchObject({ northstat_player_id: '46327' });
  expect(await sample.rowOf('46469')).toMatchObject({ scoutbook_player_id: '' });
});
