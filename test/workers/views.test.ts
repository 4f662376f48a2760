import { expect, test } from 'vitest';
import { Workspace } from '../../src/project/index.ts';
import { commands } from '../../src/workers/commands.ts';
import { fuzzySearch } from '../../src/workers/views/fuzzy.ts';
import { views } from '../../src/workers/views/index.ts';
import { file, twoProviders } from '../project/helpers.ts';
import { openSample } from './sample.ts';

const QUEUE = { type: 'player', kind: 'all' };

test.each(['name', 'status', 'confidence', 'layer', 'provider:pitchlog'])(
  'after decisions the table stands by %s as it does when opened afresh',
  async (column) => {
    const workspace = await openSample();
    const query = { type: 'player', sort: { column, descending: true } };
    const before = views.rows(workspace, query, 0, Infinity);
    await workspace.decide(
      workspace
        .mapping('player')
        .questions.map(({ candidates: [{ a, b }] }) => ({ verdict: 'same', type: 'player', a, b })),
    );
    const after = views.rows(workspace, query, 0, Infinity);
    expect(after.total).toBeLessThan(before.total);
    expect(after).toEqual(views.rows(await Workspace.open(workspace.project), query, 0, Infinity));
  },
);

test('two ids are offered as one only where nothing tells them apart', async () => {
  const workspace = await openSample();
  const twinsOf = (type, name) => {
    const query = { ...QUEUE, type };
    const { key } = views
      .queueRows(workspace, query, 0, Infinity)
      .rows.find((row) => row.name.includes(name));
    return views
      .review(workspace, query, { key, index: 0 })
      .question.candidates[0].twins?.map(({ id }) => id);
  };
  expect(twinsOf('player', 'Treutwein')).toEqual(['p242791', 'p320088']);
  expect(twinsOf('player', 'Winterbourne')).toBeUndefined();
  expect(twinsOf('match', 'Torvik')).toBeUndefined();
});

test('two teams are shown with their players, and with the columns that both files have', async () => {
  const workspace = await openSample();
  const [a, b] = [
    { provider: 'northstat', id: '201' },
    { provider: 'scoutbook', id: 'ald' },
  ];
  const { fields } = views.comparison(workspace, 'team', a, b);
  expect(fields.find(({ label }) => label === 'ground').relation).toBe('equal');
  expect(fields.find(({ label }) => label === 'players').a[0].segments[0].text).toMatch(
    /^\d+ of \d+ in common$/,
  );
});

test.each([
  ['a misspelt name', 'scoutbook', 'okehrst', 'sb-7779'],
  ['an id', 'scoutbook', 'sb-4180', 'sb-4180'],
  ['a name and a team that the file gives only by id', 'pitchlog', 'brannagh ferrin', 'p604471'],
])('the search finds a record by %s', async (_, provider, query, id) => {
  const subject = { provider: 'northstat', id: '41217' };
  expect(views.search(await openSample(), 'player', subject, provider, query).hits[0].id).toBe(id);
});

test('a near spelling is found among more texts than Fuse is given', () => {
  const texts = [...Array.from({ length: 10_000 }, (_, at) => `edwin marlowe ${at}`), 'edwin quillfeather'];
  expect(fuzzySearch(texts, texts, 'Edwin Quilfeather')[0]).toBe('edwin quillfeather');
});

test('a source that turns out to be no mapping table stays in the project', async () => {
  const workspace = await openSample();
  const { sources } = workspace;
  expect((await commands.importMapping(workspace, { name: 'pitchlog-teams.csv' })).ok).toBe(false);
  expect(workspace.sources).toEqual(sources);
});

test.each([
  ['alpha,beta', true],
  ['Alpha ID,beta_person_id', true],
  ['AlphaID,beta-id', true],
  ['player_id,provider,provider_id,status,confidence,layer,reason', true],
  ['player_id,player_name,status,alpha_id', false],
])('a file headed %s is offered for import: %s', async (header, isOffered) => {
  const table = file('kept.csv', `${header}\n${header.replace(/[^,]+/g, 'a1')}\n`);
  const workspace = await twoProviders();
  await workspace.addFiles([table], { keepUnreadable: true });
  expect(views.fileWarnings(workspace).mappingTables).toEqual(isOffered ? ['kept.csv'] : []);
});
