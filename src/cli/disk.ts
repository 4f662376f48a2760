import {
  chmodSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, InputError, messageOf } from './errors.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the path.',
  ENOTDIR: 'a part of the path is not a folder. Check the path.',
  EEXIST: 'a part of the path is not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission is denied. Check its owner and mode.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Free some space.',
};

/** Turns what the system throws into a message that names the file. */
export function onDisk<T>(path: string, verb: 'read' | 'written', work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new InputError(`${path} cannot be ${verb}: ${REASONS[codeOf(error)] ?? messageOf(error)}`);
  }
}

export function readBytes(path: string): Uint8Array {
  const buffer = onDisk(path, 'read', () => readFileSync(path));
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}

/** The file is always whole: the old one, or the new. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  onDisk(path, 'written', () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device must not be replaced.
    if (existing && !existing.isFile()) return writeFileSync(path, bytes);
    const target = existing ? realpathSync(path) : path;
    const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(draft, bytes, { flush: true });
      if (existing) chmodSync(draft, existing.mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

export function isSameFile(a: string, b: string): boolean {
  try {
    return realpathSync(a) === realpathSync(b);
  } catch {
    return false;
  }
}
