import { check } from './axe.ts';
import { file } from './files.ts';
import { expect, test } from './fixtures.ts';
import { Workbench } from './workbench.ts';

async function signAs(app: Workbench, name: string) {
  await app.show('History');
  await app.page.getByLabel('Your name').fill(name);
  await app.press('Enter');
}

async function answer(app: Workbench, name: string, ...keys: string[]) {
  await app.ask(name);
  await app.press(...keys);
}

test('two people’s answers are merged, and their conflict is settled', async ({
  sample: ours,
  page,
  browser,
  baseURL,
}) => {
  const hers = await Workbench.open(await browser.newPage({ baseURL, serviceWorkers: 'block' }));
  await hers.loadSample();
  await signAs(hers, 'Ana');
  await answer(hers, 'Echegoyen', 'r');
  await answer(hers, 'Valadares', '2', 'a');
  await hers.click('Export');
  const sent = file('ana.teamsheet', (await hers.download('Download project file')).buffer);
  await hers.page.close();

  await signAs(ours, 'Benedikt');
  await answer(ours, 'Echegoyen', 'a');
  const before = await ours.exportCsv();
  await ours.show('Files');
  await ours.pick('Merge answers', [sent]);
  const report = page.getByRole('region', { name: 'Merged ana.teamsheet (Ana)' });
  await expect(report).toContainText('2 answers: 1 taken, 1 in conflict.');
  await expect(report.getByRole('listitem')).toHaveText([
    /Ana says that .*Echegoyen.* is not .*Benedikt says/,
  ]);
  await check(ours, 'A merge');
  await ours.click('Undo the merge');
  expect(await ours.exportCsv()).toEqual(before);

  await ours.pick('Merge answers', [sent]);
  expect(await ours.rowOf('46327')).toMatchObject({ scoutbook_player_id: 'sb-4723' });
  await ours.click('Settle 1 conflict');
  await expect(ours.queue.first()).toContainText(/Echegoyen.*conflict/);
  await check(ours, 'A conflict');
  await ours.press('r');
  await ours.click('Overrule');
  await expect(ours.queue.filter({ hasText: 'conflict' })).toHaveCount(0);

  await ours.show('Files');
  await ours.pick('Merge answers', [sent]);
  await expect(report).toContainText('2 answers: 2 known already. Nothing changed.');
});

test('an answered questions table can be dropped, and the counts tell whose word each row rests on', async ({
  app,
  page,
}) => {
  const people = ['Edwin Marlowe', 'Tobias Renwick', 'Casimir Dunleavy', 'Leopold Ashgrove'];
  const list = (provider, names) =>
    file(
      `${provider}.csv`,
      ['id,player_name,team_name', ...names.map((name, at) => `${provider}${at},${name},Harbour Town`)].join(
        '\n',
      ),
    );
  await app.addFiles([list('a', people), list('b', [...people, ...people.slice(0, 2)])]);
  await answer(app, 'Marlowe', 'a');
  await app.show('Files');
  await app.addFiles([
    file('questions.csv', 'type,provider,id,candidate_provider,candidate_id,answer\nplayer,a,a1,b,b5,yes\n'),
  ]);
  await page.getByLabel('Whose answers are these?').fill('Ana');
  await app.press('Enter');
  await app.pick('Import a mapping table', [file('map.csv', 'a,b\na0,b0\na2,b2\na3,b3\n')]);

  await expect(app.button(/settled by/)).toHaveText([
    '1 player settled by you',
    '1 player settled by colleagues',
    '2 players settled by import',
  ]);
  await app.click('1 player settled by colleagues');
  await expect(app.rows).toHaveText([/Renwick.*accepted by Ana/]);
  expect((await app.rowOf('a1')).reason).toMatch(/^Confirmed by Ana\./);
});
