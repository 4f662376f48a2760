import { describe, expect, it } from 'vitest';
import {
  different,
  entityIds,
  exported,
  file,
  partners,
  PEOPLE,
  players,
  rowsOf,
  same,
  statusOf,
  STRANGER,
  twoProviders,
  valueOf,
  workspaceOf,
} from './helpers.ts';

const imported = async (workspace, text) => valueOf(await workspace.importMapping(file('map.csv', text)));

describe('a table kept by hand', () => {
  it('is taken as decisions in one step, and only once', async () => {
    const workspace = await twoProviders();
    const table = 'name,Alpha,beta id\nOwen,a0,b0\nMikkel,a1,N/A\nThiago,a2,b2\n';
    expect(await imported(workspace, table)).toMatchObject({ step: 2, rows: 3, links: 2, problems: [] });
    expect(['a0', 'a1'].map((id) => statusOf(workspace, id))).toEqual(['confirmed', 'linked']);
    expect(await imported(workspace, table)).toMatchObject({ step: undefined, links: 0 });
  });

  it('has its repeated and ruined ids reported and left out', async () => {
    const workspace = await twoProviders();
    const { links, problems } = await imported(workspace, 'alpha,beta\na0,b5\na1,b5\na2,2.9E+11\na3,b3\n');
    expect(links).toBe(1);
    expect(problems).toMatchObject([
      { line: 4, column: 'beta', value: '2.9E+11' },
      { line: 2, column: 'beta', value: 'b5', check: expect.stringContaining('repeated on line 3') },
    ]);
    expect(partners(workspace, 'b5')).toEqual(['a5', 'b5']);
  });

  it('has links flagged that the evidence contradicts, until the analyst confirms them', async () => {
    const workspace = await twoProviders();
    expect(await imported(workspace, 'alpha,beta\na0,b4\n')).toMatchObject({ contradicted: 1 });
    expect(partners(workspace, 'a0')).toEqual(['a0', 'b4']);
    expect(rowsOf(await exported(workspace, { table: 'flags' }))).toMatchObject([
      { kind: 'contradicted', id: 'a0', other_id: 'b4', other_name: 'Joel Ackroyde' },
    ]);
    await workspace.decide([same('a0', 'b4')]);
    expect(workspace.mapping('player').flags).toEqual([]);
  });

  it('gives way to the analyst, and outranks an earlier table', async () => {
    const workspace = await twoProviders();
    await workspace.decide([different('a0', 'b0')]);
    await imported(workspace, 'alpha,beta\na1,b2\n');
    const { problems } = await imported(workspace, 'alpha,beta\na0,b0\na1,b1\n');
    expect(problems).toMatchObject([{ line: 2, check: expect.stringContaining('you decided') }]);
    expect([partners(workspace, 'a0'), partners(workspace, 'a1')]).toEqual([['a0'], ['a1', 'b1']]);
  });

  it('holds for a provider whose file comes later', async () => {
    const workspace = await workspaceOf(players('alpha'));
    await imported(workspace, 'alpha_player_id,gamma_player_id\na0,g1\n');
    await workspace.addFiles([players('gamma')]);
    expect(partners(workspace, 'a0')).toEqual(['a0', 'g1']);
  });

  it('accounts for every row, and counts only the links that the mapping holds', async () => {
    const workspace = await twoProviders();
    await workspace.decide([same('a1', 'b1'), different('a2', 'b2')]);
    const audit = await imported(workspace, 'alpha,beta\na0,b0\na1,b1\na2,b2\na3,b33\na4,\nA5,b5\n,b44\n');
    expect(audit).toMatchObject({ rows: 7, links: 1, waitingLinks: 1 });
    expect(audit.outcomes).toEqual({ linked: 1, known: 1, leftOut: 2, waiting: 1, review: 0, single: 2 });
    expect(audit.unknown).toMatchObject([
      { provider: 'alpha', count: 1, isKept: false },
      { provider: 'beta', count: 2, isKept: true, problems: [{ line: 5, value: 'b33' }, { line: 8 }] },
    ]);
  });

  it.each([
    ['007', '7', /but one has 007: the leading zeros/],
    ['7', '007', /but one has 7: the leading zeros/],
    ['ab12', 'AB12', /capitals/],
    ['1234', '"1,234"', /separators/],
    ['p5001', '5001', /prefix/],
    ['5001', 'https://example.test/players/5001/owen', /link/],
    ['5001', '77', /another season/],
    ['5001', 'b0', /seems to hold beta’s ids/],
  ])('gives the likely cause where the file has %s and the table %s', async (id, written, cause) => {
    const workspace = await workspaceOf(
      file('club.csv', `id,player_name\n${id},Zoltan Quimby\n`),
      players('beta'),
    );
    const { links, problems } = await imported(workspace, `club,beta\n${written},b0\n`);
    expect([links, problems]).toMatchObject([
      0,
      [{ line: 2, column: 'club', check: expect.stringMatching(cause) }],
    ]);
  });

  it('has a column recognised by its ids, and says which columns were not taken', async () => {
    const rows = PEOPLE.map((_, at) => `a${at},b${at},b${(at + 1) % PEOPLE.length},x${at}\n`).join('');
    const audit = await imported(await twoProviders(), `alpha,this year,last year,gamma\n${rows}`);
    expect(audit).toMatchObject({ links: PEOPLE.length, providers: ['alpha', 'beta'], contradicted: 0 });
    expect(audit.problems).toMatchObject([
      { column: 'this year', check: expect.stringContaining('taken as beta’s ids') },
      { check: expect.stringContaining('no links are taken from last year, gamma') },
    ]);
  });

  it('is refused where no columns name providers', async () => {
    const outcome = await (await twoProviders()).importMapping(file('map.csv', 'left,right\n1,2\n'));
    expect(outcome).toMatchObject({
      ok: false,
      problems: [{ mend: expect.stringContaining('alpha, beta') }],
    });
  });
});

describe('our own export', () => {
  const formula = file('odd.csv', 'alpha_player_id,player_name\n=1+1,Zoltan Quimby\n');
  const files = [players('alpha'), players('beta', [...PEOPLE, PEOPLE[5]]), formula];

  it.each([
    ['csv', false],
    ['csv', true],
    ['xlsx', false],
    ['json', false],
    ['parquet', false],
  ])('imports back with the same ids and links: %s, long %s', async (format, long) => {
    // Starting from beta gives ids that a new project would not derive.
    const first = await workspaceOf(files[1]);
    await exported(first);
    await first.addFiles(files);
    await first.decide([different('a0', 'b0'), same('a1', 'b2'), same('a5', 'b5'), same('b5', 'b6')]);
    await first.decide([{ ...same('a0', 'b1'), a: { provider: 'alpha', id: '=1+1' } }]);
    const tables = await first.export(
      first.types.map((type) => ({ table: 'mapping', type, long })),
      format,
    );

    const second = await workspaceOf(...files);
    expect(valueOf(await second.importMapping(tables)).problems).toEqual([]);
    const idsAndLinks = async (workspace) =>
      rowsOf(await exported(workspace)).map((row) => [
        row.player_id,
        row.alpha_player_id,
        row.beta_player_id,
        row.team_id,
      ]);
    expect(await idsAndLinks(second)).toEqual(await idsAndLinks(first));
  });

  it('does not make decisions of rows that are to review', async () => {
    const workspace = await twoProviders();
    await imported(workspace, 'player_id,alpha_player_id,beta_player_id,status\nP1,a0,b1,review\n');
    expect(partners(workspace, 'a0')).toEqual(['a0', 'b0']);
    expect((await entityIds(workspace)).a0).toBe('P1');
  });

  it('keeps the sure links of a row that is to review', async () => {
    const workspace = await twoProviders();
    await imported(
      workspace,
      'player_id,alpha_player_id,beta_player_id,status,confidence\nP1,a0,b1,review,1\n',
    );
    expect(partners(workspace, 'a0')).toEqual(['a0', 'b1']);
  });

  it('brings its redirects along', async () => {
    const files = [players('alpha', [STRANGER]), players('beta')];
    const first = await workspaceOf(...files);
    await exported(first);
    await first.decide([same('a0', 'b0')]);
    const second = await workspaceOf(...files);
    await second.importMapping(
      await first.export([{ table: 'redirects' }, { table: 'mapping', type: 'player' }], 'xlsx'),
    );
    const redirects = await exported(second, { table: 'redirects' });
    expect(rowsOf(redirects)).toHaveLength(1);
    expect(redirects).toBe(await exported(first, { table: 'redirects' }));
  });

  it('takes its ids along when the import is undone', async () => {
    const workspace = await twoProviders();
    await imported(workspace, 'player_id,alpha_player_id,beta_player_id\nP1,a0,b0\n');
    await workspace.undo();
    expect(await exported(workspace)).toBe(await exported(await twoProviders()));
  });
});
