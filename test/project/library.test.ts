import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.ts';
import { rowsOf, textOf, valueOf } from './helpers.ts';

const { birthDate, builtInTypes, equalField, personName, squad, Workspace } = library;

it('exports what has been released, and nothing by accident', () => {
  expect(Object.keys(library).sort()).toEqual([
    'Workspace',
    'birthDate',
    'builtInTypes',
    'describeProblem',
    'equalField',
    'learntField',
    'personName',
    'squad',
    'valueOf',
    'valuesOf',
  ]);
});

describe('a fourth object type', () => {
  const coach = {
    schema: {
      type: 'coach',
      plural: 'coaches',
      fields: [
        { name: 'coach_name', label: 'Name', kind: 'name', headers: ['manager'] },
        { name: 'birth_date', label: 'Born', kind: 'date' },
        { name: 'licence', label: 'Licence', kind: 'id' },
        { name: 'team_id', label: 'Team id', kind: 'id' },
        { name: 'team_name', label: 'Team', kind: 'name' },
      ],
      needed: [['coach_name']],
      identity: ['coach_name', 'birth_date'],
      teamRoles: ['team'],
    },
    layers: [
      { number: 1, title: 'Same licence', equal: ['licence'] },
      {
        number: 2,
        title: 'Similar name',
        names: { fields: ['coach_name'], tests: [{ method: 'fuzzy', threshold: 0.8 }] },
      },
    ],
    evidence: [
      squad(),
      personName(['coach_name'], 'birth_date'),
      birthDate('birth_date'),
      equalField('licence', { label: 'Licence', agree: 20, disagree: -10 }),
    ],
    personNameFields: ['coach_name'],
  };
  const options = { types: [...builtInTypes, coach] };

  async function coaches() {
    const workspace = Workspace.create(options);
    const files = [
      {
        name: 'north.csv',
        text: `north_coach_id,coach_name,birth_date,licence,team_name
n1,"VASKOVIC, Dragomir",1968-03-09,,Aldermouth
n2,Henrike Oostveen,1975-11-23,L-0042,Kestrel Bay
n3,Barnaby Fothergill,1959-06-17,,Torvik`,
      },
      {
        name: 'south.csv',
        text: `south_coach_id;manager;birth_date;licence;team_name
s1;H. Oostveen;23.11.1975;L-0042;Kestrel Bay FC
s2;Dragomir Vasković;09.03.1968;;Aldermouth
s3;Casimir Ndlovu;30.01.1981;;Wrenfield`,
      },
    ];
    valueOf(await workspace.addFiles(files));
    return workspace;
  }

  const tableOf = async (workspace) =>
    rowsOf(textOf((await workspace.export([{ table: 'mapping', type: 'coach' }], 'csv')).bytes));

  it('is read from CSV text, synced and written', async () => {
    const workspace = await coaches();
    expect(workspace.types).toEqual(['team', 'coach']);
    expect(await tableOf(workspace)).toMatchObject([
      { north_coach_id: 'n1', south_coach_id: 's2', coach_name: 'Dragomir Vaskovic', layer: '2' },
      { north_coach_id: 'n2', south_coach_id: 's1', layer: '1', team_id: expect.stringMatching(/^t-/) },
      { north_coach_id: 'n3', south_coach_id: '', status: 'unlinked' },
      { north_coach_id: '', south_coach_id: 's3', birth_date: '1981-01-30', status: 'unlinked' },
    ]);
  });

  it('takes decisions, and keeps them in a project file', async () => {
    const workspace = await coaches();
    const [a, b] = workspace.mapping('coach').entities[0].records;
    await workspace.decide([{ type: 'coach', verdict: 'different', a, b }]);
    const saved = { name: 'coaches.teamsheet', bytes: await workspace.toFile() };
    const table = await tableOf(valueOf(await Workspace.fromFile(saved, options)));
    expect(table).toHaveLength(5);
    expect(table).toEqual(await tableOf(workspace));
  });
});

describe('a wrong call throws, and leaves a project that can be opened', () => {
  const north = { name: 'north.csv', text: 'id,player_name\n1,Owen Thackery' };
  const [a, b] = [1, 2].map((id) => ({ provider: 'north', id }));
  it.each([
    ['a file with no content', (workspace) => workspace.addFiles([{ name: 'south.csv' }])],
    ['an unknown convention', (workspace) => workspace.correctFile('north.csv', { dateOrder: 'dmy' })],
    ['ids as numbers', (workspace) => workspace.decide([{ type: 'player', verdict: 'same', a, b }])],
    ['a threshold out of range', (workspace) => workspace.changeSettings({ autoLink: 95 })],
  ])('%s', async (_, call) => {
    const workspace = Workspace.create();
    await workspace.addFiles([north]);
    await expect(call(workspace)).rejects.toThrow(/needs|cannot be used/);
    const later = valueOf(await Workspace.fromFile({ name: 'p', bytes: await workspace.toFile() }));
    expect(later.history()).toHaveLength(1);
  });
});
