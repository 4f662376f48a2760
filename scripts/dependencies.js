import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

function readJson(path) {
  try {
    return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
  } catch {
    return undefined;
  }
}

/** Installs the locked dependencies, unless they are there. */
export function ensureDependencies() {
  const { packages } = readJson('package-lock.json');
  const isThere = Object.entries(packages).every(
    ([path, { version, optional }]) =>
      path === '' || optional || readJson(join(path, 'package.json'))?.version === version,
  );
  if (isThere) return;
  console.error('Installing the dependencies…');
  // No dependency needs an install script, and ours would build all parts, needed or not.
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  run('npm', args, { shell: process.platform === 'win32' });
}
