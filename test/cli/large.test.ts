import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { BIN, folderWith } from './helpers.ts';

const ROWS = 60_000;

/** Runs the command line on a file that is large for a heap of so many megabytes. */
function withHeap(megabytes) {
  const rows = Array.from(
    { length: ROWS },
    (_, at) => `${at},Owen Thackery ${at},Club ${at % 500},${'x'.repeat(at % 90)}`,
  );
  const { path } = folderWith({
    'alpha.csv': `id,player_name,team_name,remark\n${rows.join('\n')}`,
    'empty.csv': '',
  });
  return (...args) =>
    spawnSync(process.execPath, [`--max-old-space-size=${megabytes}`, BIN, ...args], {
      cwd: path,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
}

it('gives the same output and exit codes where large files are read in a thread', () => {
  const run = withHeap(200);
  const { status, stdout, stderr } = run('inspect', 'alpha.csv');
  expect([status, stdout.split('\n').length]).toEqual([0, ROWS + 2]);
  expect(stderr).toContain('60,000 players');
  expect(run('inspect', 'alpha.csv', 'empty.csv')).toMatchObject({ status: 1, stdout: '' });
});

it('keeps to the user’s own heap limit, and says so where the files do not fit', () => {
  const { status, stdout, stderr } = withHeap(16)('inspect', 'alpha.csv');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/need more memory.*--max-old-space-size/);
});
