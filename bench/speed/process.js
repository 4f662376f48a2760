/** Measures a whole Node process, from start to exit. */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Short runs are noisy, so they are made three times and the middle one counts. */
const SHORT_RUN_SECONDS = 10;
const PRELOAD = new URL('report-memory.js', import.meta.url);

function runOnce(script, args, scratch) {
  const memoryFile = join(scratch, 'memory');
  writeFileSync(memoryFile, '');
  const env = {
    ...process.env,
    MEMORY_FILE: memoryFile,
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --import=${PRELOAD.href}`,
  };
  const start = performance.now();
  const run = spawnSync(process.execPath, [fileURLToPath(script), ...args], { env, maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) {
    return { failure: `ended with ${run.signal ?? run.status}: ${String(run.stderr).trim().slice(-500)}` };
  }
  // A line for each process, should the command start others.
  const peaks = readFileSync(memoryFile, 'utf8').split('\n').map(Number);
  return { seconds, megabytes: peaks.reduce((sum, peak) => sum + peak) / 1024, output: run.stdout };
}

/** `seconds`, `megabytes` and `output`; or else `failure`. */
export function measure(script, args, scratch) {
  const first = runOnce(script, args, scratch);
  if (first.failure || first.seconds > SHORT_RUN_SECONDS) return first;
  const runs = [first, runOnce(script, args, scratch), runOnce(script, args, scratch)];
  return runs.find(({ failure }) => failure) ?? runs.sort((a, b) => a.seconds - b.seconds)[1];
}
