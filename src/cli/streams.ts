import { fstatSync, fsyncSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { attempt, BYTES_PER_CALL, onDisk } from './disk.ts';
import { codeOf } from './errors.ts';
import { showOnTerminal } from './runtime.ts';

const [STDOUT, STDERR] = [1, 2];

/** How long to leave the reader of a full pipe to catch up. */
const PAUSE_MILLISECONDS = 2;

/** Text from other people's files must not be able to steer a terminal. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd');
}

/** A result keeps its tabs, which may part its columns. */
export function forTerminal(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes).split('\t').map(harmless).join('\t');
}

/** Node's own stream takes a part for the whole when a disk fills up, and so reports no error. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(descriptor, bytes.subarray(at, at + BYTES_PER_CALL));
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
    }
  }
}

/** Writes a result to standard output, whole or with an error. A file or a pipe gets the very bytes. */
export function print(result: Uint8Array | string): void {
  const bytes = typeof result === 'string' ? Buffer.from(result) : result;
  if (isatty(STDOUT)) {
    showOnTerminal('stdout', forTerminal(bytes));
    return;
  }
  onDisk('The output', 'written', () => {
    try {
      writeAll(STDOUT, bytes);
      // A network drive may tell only now that it is full.
      if (fstatSync(STDOUT).isFile()) fsyncSync(STDOUT);
    } catch (error) {
      // A reader such as `head` has seen enough.
      if (codeOf(error) !== 'EPIPE') throw error;
    }
  });
}

/** Writes to standard error. The work goes on where nobody listens. */
export function log(...lines: readonly string[]): void {
  if (lines.length === 0) return;
  const text = harmless(`${lines.join('\n')}\n`);
  if (isatty(STDERR)) showOnTerminal('stderr', text);
  else attempt(() => writeAll(STDERR, Buffer.from(text)));
}
