import { expect, test } from 'vitest';
import { syncRows } from './support.ts';

const rows = {
  a: [
    'Kieran Longstaffe,Eastcliff',
    'Rodrigo Tavares Albuquerque Pinto,Eastcliff',
    'Marit Solheim Quennell,Eastcliff',
  ],
  b: ['Kieran Longstaffe,Eastcliff', 'Albuquerque,Eastcliff', 'Marit Okonedo Quennell,Eastcliff'],
};
const players = (settings) => syncRows('player', 'player_name,team_name', rows, { settings });
const layersOf = ({ entity }) => ['a1', 'a2'].map((id) => entity(id).links[0]?.layer);

test('a link carries the first layer that it passes', async () => {
  expect(layersOf(await players())).toEqual([3, 4]);
});

test('a pair whose layers are all switched off is no candidate', async () => {
  const off = { off: true };
  const view = await players({ layers: { player: { 4: off, 5: off } } });
  expect(layersOf(view)).toEqual([3, undefined]);
  expect(view.entity('a2').status).toBe('unlinked');
});

test('moving a threshold moves pairs between layers', async () => {
  expect(
    layersOf(await players({ layers: { player: { 3: { tests: [{ method: 'cosine', threshold: 0.3 }] } } } })),
  ).toEqual([3, 3]);
});

test('a layer’s days can be narrowed', async () => {
  const dated = { a: ['2024-03-20,Eastcliff,Saltmarsh'], b: ['2024-03-22,Eastcliff,Saltmarsh'] };
  const links = async (days) =>
    (
      await syncRows('match', 'match_date,home_team_name,away_team_name', dated, {
        settings: { layers: { match: { 2: { days } } } },
      })
    ).links();
  expect([await links(2), await links(1)]).toEqual([['a1=b1'], []]);
});

test('the auto-link threshold decides what is asked', async () => {
  expect((await players()).asked()).toEqual(['a3?b3']);
  expect((await players({ autoLink: 0.8 })).asked()).toEqual([]);
  await expect(players({ autoLink: 0.3 })).rejects.toThrow(/at least 0.51/);
});

test('each layer’s candidates and links are counted for each pair of providers', async () => {
  const found = (await players()).sync.layerCounts('player').filter(({ candidates }) => candidates > 0);
  expect(
    found.map(({ providers, layer, candidates, links }) => [providers.join(), layer, candidates, links]),
  ).toEqual([
    ['a,b', 3, 1, 1],
    ['a,b', 4, 1, 1],
    ['a,b', 5, 1, 0],
  ]);
});

test.each([
  ['team', 'team_name,competition_id,season_id', 'Eastcliff,north,2024', 'Eastcliff,north,2025'],
  [
    'player',
    'player_name,team_name,match_id',
    'Kieran Longstaffe,Eastcliff,m1',
    'Kieran Longstaffe,Eastcliff,m2',
  ],
  [
    'match',
    'match_date,home_team_name,away_team_name,competition_id',
    '2024-03-20,Eastcliff,Saltmarsh,cup',
    '2024-03-20,Eastcliff,Saltmarsh,league',
  ],
])('the context setting keeps a %s to its own context', async (type, header, a, b) => {
  const links = async (other, requireContext) =>
    (await syncRows(type, header, { a: [a], b: [other] }, { settings: { requireContext } })).links();
  expect([await links(b, false), await links(b, true), await links(a, true)]).toEqual([
    ['a1=b1'],
    [],
    ['a1=b1'],
  ]);
});
