import { describe, expect, it } from 'vitest';
import { Workspace } from '../../src/project/index.ts';
import { csv } from '../read/forms.ts';
import { PLAYERS, tableWith } from '../read/squad.ts';

const BETA = tableWith('player_id,player,dob,club', (p) => [p.id, p.name, p.born, p.club.name]);
const TOWNS = ['Varvik', 'Tarn', 'Rive', 'Moorby', 'Esk', 'Quen', 'Dunwick', 'Aldry', 'Corva'];

async function workspaceOf(alpha, beta = BETA, options = {}) {
  const workspace = Workspace.create();
  await workspace.addFiles([
    { name: 'alpha.csv', text: alpha, options },
    { name: 'beta.csv', text: beta },
  ]);
  return workspace;
}

describe('a reading is doubted, and its likeliest mend settles it,', () => {
  const fixtures = (dateOf) =>
    csv([
      ['id', 'date', 'home', 'away'],
      ...TOWNS.slice(1).map((town, at) => [at + 1, dateOf(at + 2), TOWNS[at], town]),
    ]);

  it.each([
    [
      'where few rows have a name',
      [tableWith('player_id,player_name,who', (p, at) => [p.id, at < 3 ? p.name : '', p.name])],
      /only 3 of its 24 rows/,
      { columns: { who: 'player_name' } },
    ],
    [
      'where another column has the names',
      [tableWith('player_id,player,who', (p, at) => [p.id, `Code ${'x'.repeat(at + 1)}`, p.name])],
      /none of its 24 players link/,
      { columns: { who: 'player_name' } },
    ],
    [
      'where the players are another provider’s teams',
      [csv([['id', 'name'], ...TOWNS.entries()]), csv([['team_id', 'team'], ...TOWNS.entries()])],
      /none of its 9 players link/,
      { type: 'team' },
    ],
    [
      'where the dates were set the wrong way round',
      [fixtures((day) => `${day + 8}/03/2023`), BETA, { dateOrder: 'month-first' }],
      /only 3 of its 8 rows/,
      { dateOrder: 'day-first' },
    ],
  ])('%s', async (_, files, check, correction) => {
    const workspace = await workspaceOf(...files);
    expect(workspace.doubts).toMatchObject([
      { file: 'alpha.csv', check: expect.stringMatching(check), correction },
    ]);
    await workspace.correctFile('alpha.csv', correction);
    expect(workspace.doubts).toEqual([]);
  });
});

it('two files with nobody in common are one doubt, with no correction', async () => {
  const strangers = tableWith('player_id,player,club', (p, at) => [
    p.id,
    `Zu ${TOWNS[at % 9]}${'o'.repeat(at)}`,
    'Tarn',
  ]);
  const { doubts } = await workspaceOf(strangers);
  expect(doubts.map(({ file, correction }) => [file, correction])).toEqual([['alpha.csv', undefined]]);
});

it('files that link, or that hold different types, raise none', async () => {
  expect((await workspaceOf(BETA)).doubts).toEqual([]);
  expect((await workspaceOf(csv([['team_id', 'team'], ...[...TOWNS, 'Lago'].entries()]))).doubts).toEqual([]);
});

it('a second team finds the player, and the new fields stay out of the mapping', async () => {
  const moved = tableWith('Player,Team,Team within selected timeframe,Age', (p) => [
    p.name,
    'Rive',
    p.club.name,
    p.age,
  ]);
  const workspace = await workspaceOf(moved);
  expect(workspace.mapping('player').entities).toHaveLength(PLAYERS.length);
  expect(workspace.table({ table: 'mapping', type: 'player' }).columns.slice(-6)).toEqual([
    'position',
    'gender',
    'status',
    'confidence',
    'layer',
    'reason',
  ]);
});

it('an answer with several types reopens as it was read, whichever was asked for', async () => {
  const text = JSON.stringify({
    teams: [{ id: 501, name: 'Harbour' }],
    players: PLAYERS.map(({ id, name, born }) => ({ id, name, born })),
  });
  const workspace = Workspace.create();
  await workspace.addFiles([{ name: 'alpha.json', text }], { type: 'player' });
  const { value } = await Workspace.fromFile({ name: 'a', bytes: await workspace.toFile() });
  expect(value.reports).toEqual(workspace.reports);
  expect(value.reports[0].counts).toEqual({ player: 24, team: 1 });
});

it.each([
  ['G1', 'linked'],
  ['G2', 'review'],
])('a line-up without names of match %s is %s against one of G1', async (match, status) => {
  const named = tableWith('player_id,match_id,team,shirt,player', (p) => [
    p.id,
    'G1',
    p.club.name,
    p.shirt,
    p.name,
  ]);
  const workspace = await workspaceOf(
    tableWith('player_id,match_id,team,shirt', (p) => [p.id, match, p.club.name, p.shirt]),
    named,
  );
  expect(new Set(workspace.mapping('player').entities.map((entity) => entity.status))).toEqual(
    new Set([status]),
  );
});
