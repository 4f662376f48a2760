import { check } from './axe.ts';
import { ALPHA, BETA, file, PAIR } from './files.ts';
import { expect, test } from './fixtures.ts';

test('a provider is renamed once for all its files, by keyboard', async ({ sample, page }) => {
  await sample.tabTo(sample.group('northstat').getByLabel('Provider'));
  await page.keyboard.type('tracker');
  await sample.press('Enter');
  await expect(sample.group('tracker').getByRole('article')).toHaveCount(3);
  await expect(sample.group('tracker').getByLabel('Provider')).toBeFocused();

  await sample.press('Tab', 'Enter');
  await expect(sample.group('tracker').getByLabel('Separator')).toBeVisible();
  await sample.press('Enter');
  await expect(page.getByLabel('Separator')).toHaveCount(0);
  expect(await sample.rowOf('46469')).toMatchObject({ tracker_player_id: '46469' });
});

test('one file is given another provider', async ({ sample }) => {
  const card = await sample.openCard('pitchlog-matches.csv');
  await card.getByLabel('This file’s provider').fill('fixtures');
  await sample.press('Enter');
  await expect(sample.group('pitchlog').getByRole('article')).toHaveCount(2);
  await expect(sample.group('fixtures').getByRole('article')).toContainText('pitchlog-matches.csv');
  await sample.click('Clear corrections');
  await expect(sample.group('pitchlog').getByRole('article')).toHaveCount(3);
});

test('a card is open only where something needs attention, and stays open when mended', async ({ app }) => {
  await app.addFiles([
    file('alpha.csv', `${ALPHA}a8,Jose Arnedo,soon,Harbour Town\n`),
    file('beta.csv', 'beta_player_id,player_name,born\nb1,Edwin Marlowe,03/04/1995\n'),
    file('gamma.csv', 'player_name\nEdwin Marlowe\n'),
  ]);
  const head = (name: string) => app.card(name).getByRole('heading').getByRole('button');
  await expect(head('alpha.csv')).toHaveAttribute('aria-expanded', 'false');
  await expect(head('alpha.csv')).toContainText(/5 players.*id, name, born, team.*1 problem/);
  await expect(head('gamma.csv')).toHaveAttribute('aria-expanded', 'false');
  await expect(app.card('gamma.csv')).toContainText('No id column');

  await app.choose('Date order', 'Month first', app.card('beta.csv'));
  await expect(app.card('beta.csv')).not.toContainText('ambiguous');
  await expect(head('beta.csv')).toHaveAttribute('aria-expanded', 'true');
});

test('of hundreds of files the first few are shown, and any is found by name', async ({ app, page }) => {
  const [header] = BETA.split('\n');
  const rounds = Array.from({ length: 200 }, (_, at) =>
    file(`round ${at}.csv`, `${header}\nb${at},Edwin Marlowe,${1800 + at}-03-17,Harbour Town\n`),
  );
  await app.addFiles([PAIR[0], ...rounds]);
  const cards = app.group('beta').getByRole('article');
  await expect(app.group('beta')).toContainText('200 files');
  await expect(cards).toHaveCount(4);
  await check(app, 'Hundreds of files');
  await app.click('Show more (196 left)');
  await expect(cards).toHaveCount(54);

  await page.getByLabel('Find a file').fill('Round 177');
  await expect(page.getByRole('article')).toHaveText([/round 177\.csv/]);
  await page.getByLabel('Find a file').fill('cup');
  await expect(page.getByText('No file or provider has that in its name.')).toBeVisible();
});
