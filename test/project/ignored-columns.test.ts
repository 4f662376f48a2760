import { expect, it } from 'vitest';
import { builtInTypes, personName, squad, Workspace } from '../../src/index.ts';
import { views } from '../../src/workers/views/index.ts';
import { ALPHA, BETA, nameOf, outsideId, SIZE } from '../shared-columns.ts';
import { exported, file, partners, ref, reopened, valueOf, workspaceOf } from './helpers.ts';

const open = () => workspaceOf(file('alpha.csv', ALPHA), file('beta.csv', BETA));
const ignoring = (...player) => ({ ignoredColumns: { player } });

it('remembers what is switched off, names it in the history, and undoes it', async () => {
  const workspace = await open();
  const before = await exported(workspace);
  expect(partners(workspace, 'a1')).toEqual(['a1']);

  await workspace.changeSettings(ignoring('wikidata_id', 'foot'));
  expect(workspace.history()[0].title).toBe('Switched off foot and wikidata_id as player evidence');
  expect(partners(await reopened(workspace), 'a1')).toEqual(['a1', 'b1']);

  await workspace.changeSettings(ignoring('foot'));
  expect(workspace.history()[0].title).toBe('Switched on wikidata_id as player evidence');
  await workspace.undo();
  await workspace.undo();
  expect(await exported(workspace)).toBe(before);
});

it('makes no step of the same choice in another order, and refuses what is no list', async () => {
  const workspace = await open();
  await workspace.changeSettings(ignoring());
  await workspace.changeSettings(ignoring('foot', 'time'));
  await workspace.changeSettings(ignoring('time', 'foot'));
  expect(workspace.history()).toHaveLength(2);
  await expect(workspace.changeSettings({ ignoredColumns: { player: 'foot' } })).rejects.toThrow(RangeError);
});

it('lists what counts, and keeps listing what is switched off', async () => {
  const workspace = await open();
  await workspace.changeSettings(ignoring('height', 'time', 'gone'));
  const listed = workspace.evidenceColumns('player').map(({ kind, label, on }) => `${kind} ${label} ${on}`);
  expect(listed.sort()).toEqual([
    'absent gone false',
    'field Foot true',
    'field Height false',
    'outside-id wikidata_id true',
    'shared goals true',
    'shared minutes false',
  ]);
});

it('shows the columns that counted beside the fields', async () => {
  const { fields } = views.comparison(await open(), 'player', ref('a1'), ref('b1'));
  expect(Object.fromEntries(fields.map(({ label, relation }) => [label, relation]))).toMatchObject({
    Height: 'equal',
    Foot: 'different',
    minutes: 'close',
    goals: 'equal',
    wikidata_id: 'different',
  });
});

it('does not count a column that the analyst left unused', async () => {
  const workspace = await open();
  await workspace.correctFile('alpha.csv', { columns: { wikidata_id: null } });
  expect(partners(workspace, 'a1')).toEqual(['a1', 'b1']);
});

it('gives a type of your own the shared columns, also in a field that it does not weigh', async () => {
  const coach = {
    schema: {
      type: 'coach',
      plural: 'coaches',
      fields: [
        { name: 'coach_name', label: 'Name', kind: 'name' },
        { name: 'badge', label: 'Badge', kind: 'id' },
      ],
      needed: [['coach_name']],
      identity: ['coach_name'],
    },
    layers: [{ number: 1, title: 'Same name', equal: ['name'] }],
    evidence: [squad(), personName(['coach_name'])],
  };
  const coaches = (provider, last) => {
    const names = [...Array.from({ length: SIZE }, (_, n) => nameOf(n)), last];
    const rows = names.map((name, n) => `${provider[0]}${n},${name},${outsideId(n)}`);
    return file(`${provider}.csv`, [`${provider}_coach_id,coach_name,badge`, ...rows].join('\n'));
  };
  const workspace = Workspace.create({ types: [...builtInTypes, coach] });
  valueOf(await workspace.addFiles([coaches('alpha', 'Wanderley Pacheco Brum'), coaches('beta', 'Tico')]));
  const { links } = workspace.mapping('coach', { acceptSuggestions: true }).entityOf(ref(`a${SIZE}`));
  expect(links.map(({ b, layer }) => [b.id, layer])).toEqual([[`b${SIZE}`, 2]]);
});
