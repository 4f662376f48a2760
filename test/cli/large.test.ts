import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { BIN, folderWith } from './helpers.ts';

const ROWS = 60_000;

it('reads files that do not fit the heap that Node started with, and keeps its exit codes', () => {
  const rows = Array.from(
    { length: ROWS },
    (_, at) => `${at},Owen Thackery ${at},Club ${at % 500},${'x'.repeat(at % 90)}`,
  );
  const { path } = folderWith({
    'alpha.csv': `id,player_name,team_name,remark\n${rows.join('\n')}`,
    'empty.csv': '',
  });
  const run = (...args) =>
    spawnSync(process.execPath, ['--max-old-space-size=24', BIN, ...args], {
      cwd: path,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });

  const { status, stdout, stderr } = run('inspect', 'alpha.csv');
  expect([status, stdout.split('\n').length]).toEqual([0, ROWS + 2]);
  expect(stderr).toContain('60,000 players');
  expect(run('inspect', 'alpha.csv', 'empty.csv')).toMatchObject({ status: 1, stdout: '' });
});
