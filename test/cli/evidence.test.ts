import { expect, it } from 'vitest';
import { ALPHA, BETA } from '../shared-columns.ts';
import { folderWith } from './helpers.ts';

const files = { 'alpha.csv': ALPHA, 'beta.csv': BETA };
const partnerIn = ({ rows }) => rows.find((row) => row.alpha_player_id === 'a1').beta_player_id;

it('reports the shared columns, and switches them off and on in a project', () => {
  const { run } = folderWith(files);
  const first = run('sync alpha.csv beta.csv --project p');
  expect(first.stderr).toMatch(/Shared column: alpha minutes and beta time agree within \d+ on/);
  expect(first.stderr).toContain('Outside id: alpha wikidata_id and beta wikidata_id agree on');
  expect(partnerIn(first)).toBe('');

  run('sync --project p --ignore-column wikidata_id --ignore-column Foot');
  const later = run('sync --project p');
  expect(later.stderr).toContain('Switched off: Foot, wikidata_id.');
  expect(partnerIn(later)).toBe('b1');

  expect(run('sync --project p --use-column wikidata_id --use-column foot').stdout).toBe(first.stdout);
});

it.each([
  ['--ignore-column weight', /knows no column "weight".*can be switched: .*minutes/],
  ['--ignore-column player_name', /cannot switch "player_name".*no switch/],
  ['--ignore-column time --use-column minutes', /both name/],
])('refuses %s', (flags, message) => {
  const { status, stdout, stderr } = folderWith(files).run(`sync alpha.csv beta.csv ${flags}`);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
