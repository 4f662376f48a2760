import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { rowsOf } from '../project/helpers.ts';
import { folderWith, ROOT, teamsheet } from './helpers.ts';

const RAW_FILES = join(ROOT, '../shared/raw-files');
const isAbsent = !existsSync(RAW_FILES);
if (isAbsent) console.warn('Skipping the checks on published files, since ../shared/raw-files is absent.');

const TYPES = { players: 'player', teams: 'team', matches: 'match' };

function sync(folder, ...flags) {
  const files = readdirSync(join(RAW_FILES, folder)).filter((name) => name !== 'expected.csv');
  return teamsheet(
    ['sync', ...files, '--type', TYPES[folder.split('-')[0]], ...flags],
    join(RAW_FILES, folder),
  ).rows;
}

describe.skipIf(isAbsent)('published files', () => {
  const folders = isAbsent ? [] : readdirSync(RAW_FILES).filter((name) => name.includes('-us-soccer-'));

  it('include nine folders from US Soccer', () => {
    expect(folders).toHaveLength(9);
  });

  it.each(folders)('%s gives every expected row', (folder) => {
    const expected = rowsOf(readFileSync(join(RAW_FILES, folder, 'expected.csv'), 'utf8'));
    const columns = Object.keys(expected[0]);
    const ids = (rows) => rows.map((row) => columns.map((column) => row[column]).join());
    expect(ids(sync(folder))).toEqual(expect.arrayContaining(ids(expected)));
  });

  it('leave AS Monaco joined to nobody, even with suggestions', () => {
    const rows = sync('teams-us-soccer-2024-25-ucl', '--accept-suggestions', '--long');
    expect(rows.filter(({ team_name }) => team_name.includes('Monaco'))).toMatchObject([
      { status: 'unlinked' },
    ]);
  });

  it('have every row of a map kept by hand accounted for', () => {
    const { rows, stderr } = teamsheet(
      ['sync', 'fpl.csv', 'understat.csv', '--mapping', '../existing-map/Master.csv'],
      join(RAW_FILES, 'players-fpl-understat-2022-23'),
    );
    expect(rows.filter(({ status }) => status === 'confirmed')).toHaveLength(554);
    expect(stderr).toContain('554 new links from 2,608 rows');
    expect(stderr).toMatch(/2,608 rows: 554 with a new link, .*217 waiting for an id/);
    expect(stderr).toMatch(/understat ids are in no loaded file: probably of another season/);
  });

  it('have the sixteen repeated ids of a map kept by hand reported, and not taken', () => {
    const { path, read } = folderWith({
      'understat.csv': 'id,player_name\n990,Owen Thackery\n4390,Joel Ackroyde\n',
      'whoscored.csv': 'id,player_name\n7890,Joel Ackroyde\n',
    });
    const map = join(RAW_FILES, 'existing-map/Master.csv');
    const { rows } = teamsheet(
      ['sync', 'understat.csv', 'whoscored.csv', '--mapping', map, '--problems', 'left.csv'],
      path,
    );
    expect(rowsOf(read('left.csv')).filter(({ check }) => check.includes('repeated'))).toHaveLength(16);
    expect(rows.map(({ status }) => status)).toEqual(['confirmed', 'unlinked']);
  });
});
