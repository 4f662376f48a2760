/** Measures a whole Node process, from start to exit. */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Runs are noisy, so each is made several times and the middle one counts: the more often, the shorter it is. */
const roundsFor = (seconds) => (seconds < 10 ? 5 : 3);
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

/**
 * For each script with its arguments: `seconds`, `megabytes` and `output`; or else `failure`.
 * They take turns, so that a slow minute of the machine falls on all.
 */
export function measure(calls, scratch) {
  const round = () => calls.map(([script, args]) => runOnce(script, args, scratch));
  const rounds = [round()];
  while (rounds.length < roundsFor(rounds[0][0].seconds) && !rounds.flat().some(({ failure }) => failure))
    rounds.push(round());
  return calls.map((_, at) => {
    const runs = rounds.map((own) => own[at]);
    return (
      runs.find(({ failure }) => failure) ?? runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1]
    );
  });
}
