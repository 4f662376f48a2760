import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../cli/helpers.ts';

/** The commit of each release, by the project format that it wrote. */
export const RELEASES = { 1: '8138e4b' };

export function isInHistory(commit) {
  return spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status === 0;
}

/** A release's library, built from its own source and its own dependencies. */
export async function libraryOf(commit) {
  const built = join(ROOT, 'node_modules/.cache/teamsheet', `release-${commit}`);
  if (!existsSync(join(built, 'package.json'))) {
    const folder = mkdtempSync(join(tmpdir(), 'teamsheet-release-'));
    const run = (command, ...args) => execFileSync(command, args, { cwd: folder, stdio: 'pipe' });
    try {
      execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), commit], { cwd: ROOT });
      run('tar', '-xf', 'source.tar');
      run(process.execPath, 'scripts/build.js', 'node');
      cpSync(join(folder, 'dist/node'), built, { recursive: true });
      cpSync(join(folder, 'package.json'), join(built, 'package.json'));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
  return import(pathToFileURL(join(built, 'index.js')).href);
}
