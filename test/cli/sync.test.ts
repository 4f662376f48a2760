import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exported, PEOPLE, players, rowsOf, twoProviders } from '../project/helpers.ts';
import { folderWith } from './helpers.ts';

const TWO = { 'alpha.csv': players('alpha'), 'beta.csv': players('beta') };

describe('sync', () => {
  it('prints the bytes that a workspace exports, in any order of files, and the summary apart', async () => {
    const { status, stdout, stderr } = folderWith(TWO).run('sync beta.csv alpha.csv --verbose');
    expect([status, stdout]).toEqual([0, await exported(await twoProviders())]);
    expect(stderr).toContain('6 players: 6 linked, 0 to review, 0 unlinked');
    expect(stderr).toMatch(/player, alpha and beta, layer 2 .*6 links/);
  });

  it('joins suggestions only when told to, and keeps them marked', () => {
    const club = 'club_player_id,player_name,birth_date,team_name\nc1,Owen Thackery,1999-05-02,Aldermouth\n';
    const { run } = folderWith({ ...TWO, 'club.csv': club });
    expect(run('sync alpha.csv club.csv --auto-link 1').rows[0]).toMatchObject({
      club_player_id: '',
      status: 'review',
    });
    expect(run('sync alpha.csv club.csv --auto-link 1 --accept-suggestions').rows[0]).toMatchObject({
      club_player_id: 'c1',
      status: 'review',
    });
  });

  it('writes the format that the extension names, and leaves no draft behind', () => {
    const { run, read, path } = folderWith({ ...TWO, 'map.json': 'old' });
    expect(run('sync alpha.csv beta.csv --out map.json --long --priority beta')).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(JSON.parse(read('map.json'))).toHaveLength(12);
    expect(readdirSync(path)).toEqual(['alpha.csv', 'beta.csv', 'map.json']);
  });

  it('writes all tables and the questions into a folder', () => {
    const { run, path } = folderWith(TWO);
    run('sync alpha.csv beta.csv --out-dir out/today');
    expect(readdirSync(join(path, 'out/today'))).toEqual(['players.csv', 'questions.csv', 'teams.csv']);
  });

  it('joins ids onto one of the files', () => {
    const { rows } = folderWith(TWO).run('sync alpha.csv beta.csv --join beta.csv');
    expect(rows[0]).toMatchObject({ beta_player_id: 'b0', alpha_player_id: 'a0' });
  });

  it('takes folders, tells namesakes apart by theirs, and goes on past what is no data', () => {
    const list = 'id,player_name\n1,Owen Thackery\n';
    const { run } = folderWith({
      'in/north/players.csv': list,
      'in/south/players.csv': list,
      'in/notes.csv': '',
    });
    const columns = expect.stringContaining('player_id,north_player_id,south_player_id,');
    expect(run('sync in')).toMatchObject({
      status: 0,
      stdout: columns,
      stderr: expect.stringContaining('notes.csv'),
    });
    expect(run('sync in/north/players.csv in/south/players.csv').stdout).toEqual(columns);
  });

  it('gives all rows unlinked, and says why, where the other file has no rows', () => {
    const { status, rows, stderr } = folderWith({ ...TWO, 'beta.csv': players('beta', []) }).run(
      'sync alpha.csv beta.csv',
    );
    expect([status, ...rows.map((row) => row.status)]).toEqual([0, ...PEOPLE.map(() => 'unlinked')]);
    expect(stderr).toContain('nothing to link');
  });
});

describe('inspect', () => {
  const dated = 'id,player_name,born\n007,Owen Thackery,02/05/1999\n';

  it('prints the records as read, under the provider given', () => {
    const { stdout } = folderWith({ 'a.csv': dated }).run('inspect north=a.csv --date-order day-first');
    expect(stdout).toMatch(
      /^provider,id,player_name,player_nickname,birth_date,.*\nnorth,007,Owen Thackery,,1999-05-02,/,
    );
  });

  it('applies a correction to all files, or to the one it is for', () => {
    const { rows } = folderWith({ 'a.csv': dated, 'b.csv': dated }).run(
      'inspect a.csv b.csv --date-order day-first --for b.csv --date-order month-first',
    );
    expect(rows.map((row) => row.birth_date)).toEqual(['1999-05-02', '1999-02-05']);
  });

  it('follows corrections of type, columns, separator and encoding', () => {
    const { run } = folderWith({ 'a.txt': { bytes: Buffer.from('k~w\n1~\xa3\xf3d\x9f\n', 'latin1') } });
    const { rows } = run(
      'inspect a.txt --read-as team --separator ~ --encoding windows-1250 --column k=id --column w=team_name',
    );
    expect(rows).toMatchObject([{ id: '1', team_name: 'Łódź' }]);
  });

  it('dates timestamps in the zone given', () => {
    const { run } = folderWith({
      'a.csv': 'id,match_date,home_team,away_team\n1,2025-08-09T01:30:00Z,Torvik,Aldermouth\n',
    });
    expect(run('inspect a.csv --time-zone America/Chicago').rows).toMatchObject([
      { match_date: '2025-08-08', kick_off: '20:30' },
    ]);
  });

  it('shows a player’s further teams and nationalities last', () => {
    const { run } = folderWith({
      'a.csv': 'Player,Nation,Age,Club,Loaned from\nOwen Thackery,Wales/Peru,25-123,,Torvik\n',
    });
    const [row] = run('inspect a.csv --team Aldermouth').rows;
    expect(Object.keys(row).slice(11).join()).toBe(
      'gender,age,height,foot,season_id,competition_id,other_teams,other_nationalities',
    );
    expect(row).toMatchObject({
      age: '25',
      team_name: 'Aldermouth',
      other_teams: 'Torvik',
      other_nationalities: 'Peru',
    });
  });

  it('says first that few rows were used, with the flags that mend it, and gives their cause one line', () => {
    const rows = ['Ames', 'Bell', 'Cole', 'Dunn', 'Eske', 'Fell'].map(
      (name, at) => `${at + 7},${at ? '' : 'Owen Ames'},Owen ${name}`,
    );
    const { stderr } = folderWith({ 'a.csv': ['id,player_name,who', ...rows].join('\n') }).run(
      'inspect a.csv',
    );
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/^Check a.csv.*only 1 of its 6 rows.*--column "who=player_name"/),
      expect.stringContaining('5 rows set aside'),
      expect.stringMatching(/line 3.*The same on 4 more lines/),
    ]);
  });

  it('goes on past a bad value, names its place, and writes the validation table', () => {
    const { run, read } = folderWith({ 'a.csv': `${dated}8,Joel Ackroyde,soon\n` });
    const { status, rows, stderr } = run('inspect a.csv --problems checks.csv');
    expect([status, rows.length]).toEqual([0, 2]);
    expect(stderr).toContain('a.csv, line 3, column born');
    expect(rowsOf(read('checks.csv'))).toContainEqual(
      expect.objectContaining({ line: '3', column: 'born', value: 'soon' }),
    );
  });
});

describe('exit codes', () => {
  const files = { ...TWO, 'empty.csv': '', 'noise.csv': { bytes: new Uint8Array(64) } };

  it.each([
    [1, 'sync alpha.csv absent.csv', /absent.csv cannot be read/],
    [1, 'sync alpha.csv empty.csv', /^empty.csv: /m],
    [1, 'inspect noise.csv', /^noise.csv: /m],
    [1, 'sync alpha.csv --type match', /no match records/],
    [1, 'sync alpha.csv --out beta.csv/map.csv', /cannot be written/],
    [2, 'sync', /needs files/],
    [2, 'merge alpha.csv', /no command "merge"/],
    [2, 'sync alpha.csv --fast', /no option --fast/],
    [2, 'sync alpha.csv --type coach', /team, match, player/],
    [2, 'sync alpha.csv --out', /needs a value/],
    [2, 'sync alpha.csv --out map.doc', /names no format/],
    [2, 'sync alpha.csv --out alpha.csv', /would overwrite it/],
    [2, 'sync alpha.csv --out a.csv --out-dir b', /do not go together/],
    [2, 'sync alpha.csv --auto-link 0.2', /from 0.51 to 1/],
    [2, 'sync alpha.csv --priority delta', /no provider "delta"/],
    [2, 'sync alpha.csv --for beta.csv --sheet A', /beta.csv is not/],
    [2, '--port high', /--port takes a number/],
  ])('%i for %s', (code, line, message) => {
    const { status, stdout, stderr } = folderWith(files).run(line);
    expect([status, stdout]).toEqual([code, '']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('0 for help and the version', () => {
    const { run } = folderWith();
    expect(run('sync --help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--accept-suggestions'),
    });
    expect(run('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});
