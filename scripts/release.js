// Earlier releases, built from git history, for the upgrade check and the benchmark to hold today's code against.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The commit of each release, by the project format that it wrote. */
export const RELEASES = { 1: '8138e4b' };

export function isInHistory(commit) {
  return spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status === 0;
}

/** The folder of a release as it would be installed, with these parts built from its own source and dependencies. */
export function installRelease(commit, parts) {
  const installed = join(ROOT, 'node_modules/.cache/teamsheet', ['release', commit, ...parts].join('-'));
  if (existsSync(join(installed, 'package.json'))) return installed;
  const folder = mkdtempSync(join(tmpdir(), 'teamsheet-release-'));
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, stdio: 'pipe' });
  try {
    execFileSync('git', ['archive', '--output', join(folder, 'source.tar'), commit], { cwd: ROOT });
    run('tar', '-xf', 'source.tar');
    run(process.execPath, 'scripts/build.js', ...parts);
    for (const name of ['bin', 'dist', 'package.json'])
      cpSync(join(folder, name), join(installed, name), { recursive: true });
  } finally {
    rmSync(folder, { recursive: true });
  }
  return installed;
}
