import {
  accessSync,
  constants,
  existsSync,
  fchmodSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isatty } from 'node:tty';
import { attempt, onDisk, realPathOf, statsOf, withFile } from './disk.ts';
import { codeOf, InputError } from './errors.ts';
import { undisturbed } from './runtime.ts';
import { forTerminal, writeAll } from './streams.ts';

const ANY_WRITE_BIT = 0o222;

function draftOf(target: string, pid: number): string {
  return join(dirname(target), `.${basename(target)}.${pid}.tmp`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

/** Removes the drafts of runs that were killed outright while they wrote this file. */
export function sweepDrafts(path: string): void {
  const target = realPathOf(path);
  for (const name of attempt(() => readdirSync(dirname(target))) ?? []) {
    const pid = Number(/\.(\d+)\.tmp$/.exec(name)?.[1]);
    const draft = draftOf(target, pid);
    if (name === basename(draft) && !isRunning(pid)) attempt(() => rmSync(draft));
  }
}

function mayWrite(path: string): boolean {
  return attempt(() => (accessSync(path, constants.W_OK), true)) ?? false;
}

/** Renaming asks only the folder's leave, and the superuser needs none, so the file's own mode is looked at. */
export function isWriteProtected(path: string): boolean {
  const stats = statsOf(path);
  if (!stats) return false;
  return (stats.mode & ANY_WRITE_BIT) === 0 || !mayWrite(path) || !mayWrite(dirname(realPathOf(path)));
}

/** Where a path leads, with its folder in place. */
function prepared(path: string): string {
  const target = realPathOf(path);
  // Such a folder is mostly a drive that is not mounted.
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() && !existsSync(dirname(target)))
    throw new InputError(`${path} is a link to ${target}, whose folder is absent. Mend the link.`);
  if (isWriteProtected(path))
    throw new InputError(
      `${path} is write-protected, so it was left as it is. Allow writing, or use a copy.`,
    );
  mkdirSync(dirname(target), { recursive: true });
  sweepDrafts(target);
  return target;
}

function replace(path: string, bytes: Uint8Array, mode: number | undefined, lastCheck?: () => void): void {
  const target = prepared(path);
  const draft = draftOf(target, process.pid);
  try {
    withFile(draft, 'w', (descriptor) => {
      if (mode !== undefined) fchmodSync(descriptor, mode);
      writeAll(descriptor, bytes);
      fsyncSync(descriptor);
    });
    lastCheck?.();
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The file is always whole: the old one, or the new. `lastCheck` may throw to keep the old one. */
export async function writeAtomically(
  path: string,
  bytes: Uint8Array,
  lastCheck?: () => void,
): Promise<void> {
  const writing = (work: () => void) => onDisk(path, 'written', work);
  const existing = onDisk(path, 'written', () => statSync(path, { throwIfNoEntry: false }));
  if (!existing || existing.isFile()) {
    await undisturbed(() => writing(() => replace(path, bytes, existing?.mode, lastCheck)));
    return;
  }
  // A pipe or a device must not be replaced.
  writing(() =>
    withFile(path, 'w', (device) =>
      writeAll(device, isatty(device) ? Buffer.from(forTerminal(bytes)) : bytes),
    ),
  );
}
