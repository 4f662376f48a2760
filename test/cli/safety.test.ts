import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { players } from '../project/helpers.ts';
import { BIN, folderWith } from './helpers.ts';

const TWO = { 'alpha.csv': players('alpha'), 'beta.csv': players('beta') };

/** Runs a line of shell, in which `teamsheet` is the command. */
function shell(line, cwd) {
  const script = `teamsheet() { "${process.execPath}" "${BIN}" "$@"; }; set -o pipefail; ${line}`;
  return spawnSync('bash', ['-c', script], { cwd, encoding: 'utf8' });
}

function start(line, cwd, nodeFlags = []) {
  const child = spawn(process.execPath, [...nodeFlags, BIN, ...line.split(' ')], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  child.stdout.resume();
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  return { child, ended: once(child, 'close'), said: () => said };
}

/** Has a run send itself a signal when its draft is written and not yet in place. */
const signalledWhileWriting = (signal) => [
  '--import',
  `data:text/javascript,import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
  const { fsyncSync } = fs;
  fs.fsyncSync = (file) => { console.error('writing'); process.kill(process.pid, '${signal}'); fsyncSync(file); };
  syncBuiltinESMExports();`,
];

describe.skipIf(process.platform === 'win32')('the command line', () => {
  describe('with two runs on one project', () => {
    it('keeps the files of them all', async () => {
      const names = ['alpha', 'beta', 'gamma', 'delta'];
      const { path, run } = folderWith(
        Object.fromEntries(names.map((name) => [`${name}.csv`, players(name)])),
      );
      const ends = await Promise.all(names.map((name) => start(`sync ${name}.csv --project p`, path).ended));
      expect(ends.map(([code]) => code)).toEqual([0, 0, 0, 0]);
      expect(Object.keys(run('sync --project p').rows[0])).toEqual(
        expect.arrayContaining(names.map((name) => `${name}_player_id`)),
      );
    });

    it('waits for the first, and goes on and clears up when that is killed', async () => {
      const { path } = folderWith(TWO);
      const first = start('sync alpha.csv --project p', path, signalledWhileWriting('SIGSTOP'));
      await expect.poll(first.said, { timeout: 30_000 }).toContain('writing');
      const second = start('sync beta.csv --project p', path);
      await expect.poll(second.said, { timeout: 30_000 }).toContain('Waiting for another run on p');
      first.child.kill('SIGKILL');
      expect(await second.ended).toEqual([0, null]);
      expect(readdirSync(path)).toEqual(['alpha.csv', 'beta.csv', 'p']);
    });
  });

  it.each([
    ['the main thread', []],
    ['a second thread', ['--max-old-space-size=24']],
  ])('leaves no draft when it is interrupted while %s writes', async (_, flags) => {
    const long = `id,player_name,remark\n${`1,Owen Thackery,${'x'.repeat(9000)}\n`.repeat(40)}`;
    const { path } = folderWith({ 'a.csv': long });
    const { ended } = start('sync a.csv --out b.csv', path, [...flags, ...signalledWhileWriting('SIGINT')]);
    expect(await ended).toEqual([null, 'SIGINT']);
    expect(readdirSync(path)).toEqual(['a.csv', 'b.csv']);
  });

  it('fails when standard output takes only a part of the table', () => {
    const rows = Array.from({ length: 200 }, (_, at) => `${at},Owen Thackery ${at}`);
    const { path } = folderWith({ 'a.csv': ['id,player_name', ...rows].join('\n') });
    expect(shell('ulimit -f 4; teamsheet sync a.csv > players.csv', path)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('The output cannot be written'),
    });
  });

  it('finishes its work when nobody reads its messages', () => {
    const { path, read } = folderWith(TWO);
    const { status } = shell('teamsheet sync alpha.csv beta.csv --project p --out o.csv 2>&1 | true', path);
    expect([status, existsSync(join(path, 'p'))]).toEqual([0, true]);
    expect(read('o.csv')).toContain('a0,b0');
  });

  it.each(['--out', '--project'])('writes %s through a link whose target is absent', (flag) => {
    const { path, run, read } = folderWith(TWO);
    symlinkSync('target', join(path, 'link.csv'));
    symlinkSync('unmounted/target', join(path, 'far.csv'));
    symlinkSync('circle.csv', join(path, 'circle.csv'));
    expect(run(`sync alpha.csv ${flag} link.csv`).status).toBe(0);
    expect(read('target')).toContain('Owen Thackery');
    expect(run(`sync alpha.csv ${flag} far.csv`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('whose folder is absent'),
    });
    expect(run(`sync alpha.csv ${flag} circle.csv`).status).toBe(1);
    for (const name of ['link.csv', 'far.csv', 'circle.csv'])
      expect(lstatSync(join(path, name)).isSymbolicLink()).toBe(true);
  });

  it('reads a write-protected project, and writes over neither it nor a protected table', () => {
    const { path, run, read } = folderWith(TWO);
    run('sync alpha.csv --project p --out o.csv');
    const before = [read('p'), read('o.csv')];
    for (const name of ['p', 'o.csv']) chmodSync(join(path, name), 0o444);
    const refused = { status: 1, stdout: '', stderr: expect.stringContaining('is write-protected') };
    expect(run('sync beta.csv --project p')).toMatchObject(refused);
    expect(run('sync beta.csv --out o.csv')).toMatchObject(refused);
    expect(run('sync --project p')).toMatchObject({ status: 0, stdout: before[1] });
    expect([read('p'), read('o.csv')]).toEqual(before);
  });

  // util-linux's `script` lends a terminal.
  it.skipIf(process.platform !== 'linux')(
    'keeps escape sequences from a terminal, and only from that',
    () => {
      const cell = `${'Seen in training. '.repeat(40)}\u001b]0;title\u0007\u009b2J`;
      const { path, run } = folderWith({
        ...TWO,
        'club.csv': `id,player_name,remark\n1,Owen Thackery,${cell}\n`,
      });
      const call = 'sync alpha.csv club.csv --join club.csv';
      for (const flags of ['', '--format json', '--format csv --out /dev/tty']) {
        const { stdout } = shell(
          `script -qec '"${process.execPath}" "${BIN}" ${call} ${flags}' /dev/null`,
          path,
        );
        expect(stdout).toContain('0;title');
        expect(stdout).not.toMatch(/[^\P{Cc}\r\n]/u);
      }
      expect(run(call).stdout).toContain(cell);
    },
  );
});
