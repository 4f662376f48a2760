import { file } from './files.ts';
import { expect, test } from './fixtures.ts';
import { NICKNAMES } from './leagues.ts';

function player(app, name) {
  return app.page.getByRole('group', { name: 'Players left over' }).getByRole('button', { name });
}

function teams(app) {
  return app.page.getByRole('listbox', { name: 'Teams' }).getByRole('option');
}

test('the team with most left over comes first, with likely partners level', async ({ app }) => {
  await app.addFiles(NICKNAMES);
  await app.view('Squads');
  await expect(teams(app)).toHaveText([/Harbour Town\s*2 \+ 3/, /Millbrook Athletic\s*1 \+ 1/]);
  await expect(player(app, 'Javier Montalvo')).toContainText('FW · age 27 · Mexico · no. 14');
  const [left, right] = [
    await player(app, 'Garbancito').boundingBox(),
    await player(app, 'Javier').boundingBox(),
  ];
  expect(left.y).toBe(right.y);
  expect(left.x + left.width).toBeLessThan(right.x);
  await expect(player(app, 'Marlowe')).toHaveCount(0);

  await app.click(/% Link$/);
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1', status: 'confirmed' });
});

test('one on each side is chosen by mouse, and linked', async ({ app, page }) => {
  await app.addFiles(NICKNAMES);
  await app.view('Squads');
  for (const name of ['Tico', 'Stellan', 'Otavio']) await player(app, name).click();
  await expect(page.getByRole('heading', { name: 'Tico and Otavio Reis' })).toBeVisible();
  await expect(player(app, 'Stellan')).toHaveAttribute('aria-pressed', 'false');
  await app.click('Link these two');
  await expect(player(app, 'Tico')).toHaveCount(0);
  expect(await app.rowOf('a2')).toMatchObject({ beta_player_id: 'b3', status: 'confirmed' });
});

test('squads work by keyboard alone', async ({ app, page }) => {
  await app.addFiles(NICKNAMES);
  await app.show('Review');
  await app.tabTo(page.getByRole('radio', { name: 'One by one' }));
  await app.press('ArrowLeft');
  await app.press('j', 'Space', 'ArrowRight', 'j', 'Enter');
  await expect(player(app, 'Otavio')).toBeFocused();
  await app.press('a', 'k', 'k', 'a');
  await expect(teams(app).first()).toContainText('done');

  await app.press('s', 'n');
  await expect(page.getByRole('heading', { name: 'Millbrook Athletic' })).toBeVisible();
  await expect(player(app, 'Wilbur')).toHaveCount(0);
  await app.press('/');
  await expect(app.dialog('Find Yusuf Demirkol at alpha')).toBeVisible();
  await app.press('Escape');
  expect(await app.rowOf('a1')).toMatchObject({ beta_player_id: 'b1' });
  expect(await app.rowOf('a2')).toMatchObject({ beta_player_id: 'b3' });
});

test('a level pair with a rival is shown, and not linked, by its button', async ({ sample, page }) => {
  await sample.view('Squads');
  await sample.click('92% Rivals');
  await expect(page.getByRole('group', { name: 'Comparison' })).toContainText(/could also be.*R. Valadares/);
  expect(await sample.openCount()).toBe(9);
});

test('files without teams, and other types, say why there are no squads', async ({ app, page }) => {
  await app.addFiles(
    ['alpha', 'beta'].map((name) => file(`${name}.csv`, `${name}_player_id,player_name\n1,Edwin Marlowe\n`)),
  );
  await app.view('Squads');
  await expect(page.getByRole('heading', { name: 'No squads to compare' })).toBeVisible();
  await app.show('Files');
  await app.addFiles([file('gamma.csv', 'gamma_team_id,team_name\n1,Harbour Town\n')]);
  await app.click('Teams');
  await app.view('Squads');
  await expect(page.getByRole('heading', { name: 'Squads are about players' })).toBeVisible();
});

test('a click that waits its turn links the pair that was clicked', async ({ app, page }) => {
  await app.addFiles(NICKNAMES);
  await app.view('Squads');
  await page.evaluate(() => {
    const buttons = [...document.querySelectorAll('.squad-row button')];
    for (const text of ['Link', 'Tico', 'Otavio'])
      buttons.find(({ textContent }) => textContent.includes(text)).click();
  });
  await expect(page.getByRole('heading', { name: 'Tico and Otavio Reis' })).toBeVisible();
});
