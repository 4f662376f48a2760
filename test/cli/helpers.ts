import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { rowsOf } from '../project/helpers.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const BIN = join(ROOT, 'bin/teamsheet.js');

export function teamsheet(args, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8' });
  return { status, stdout, stderr, rows: rowsOf(stdout) };
}

/** A folder that lasts for one test, with files given as text or as `{ bytes }`. */
export function folderWith(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'teamsheet-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content.bytes ?? content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    write,
    read: (name, encoding = 'utf8') => readFileSync(join(path, name), encoding),
    run: (line) => teamsheet(line.split(' '), path),
  };
}

/** Starts a server for one test, and gives the address that it prints. */
export async function served(command, args) {
  const server = spawn(command, [...args, '--port', '0', '--no-open'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void server.kill());
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  return new URL(/http:\S+/.exec(String(printed))[0]);
}
