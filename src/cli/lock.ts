import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, constants, openSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { realPathOf } from './disk.ts';
import { codeOf, InputError } from './errors.ts';
import { log } from './streams.ts';

/** Several times what a million records take. */
const LONGEST_WAIT_MINUTES = 10;

const RETRY_MILLISECONDS = 100;

/** Takes a lock while opening, on macOS and the BSDs. Node has no name for it. */
const O_EXLOCK = 0x20;

type Release = () => void;

/** Linux and Windows let one process at a time listen under a name that is no file. Nothing is ever served. */
async function takeName(target: string): Promise<Release> {
  const name = `teamsheet-${createHash('sha256').update(target).digest('hex')}`;
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`), 'listening');
  return () => server.close();
}

/** The folder is locked, since the file is replaced and may not be there yet. */
function takeFolder(target: string): Release {
  const descriptor = openSync(dirname(target), constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
  return () => closeSync(descriptor);
}

/** Undefined while another run has the lock. Where there are no locks, the check before saving stands alone. */
async function take(target: string): Promise<Release | undefined> {
  try {
    return ['linux', 'win32'].includes(process.platform) ? await takeName(target) : takeFolder(target);
  } catch (error) {
    return ['EADDRINUSE', 'EAGAIN'].includes(codeOf(error)) ? undefined : () => undefined;
  }
}

/**
 * Has the runs on one file take turns. The system holds the lock, and not a file,
 * so a run that is killed lets go of it at once and leaves nothing behind.
 */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  const target = realPathOf(path);
  const deadline = performance.now() + LONGEST_WAIT_MINUTES * 60_000;
  let release = await take(target);
  if (!release) log(`Waiting for another run on ${path}…`);
  while (!release) {
    if (performance.now() > deadline)
      throw new InputError(
        `${path} is still in use by another run, so nothing was done. End that run first.`,
      );
    await setTimeout(RETRY_MILLISECONDS);
    release = await take(target);
  }
  try {
    return await work();
  } finally {
    release();
  }
}
