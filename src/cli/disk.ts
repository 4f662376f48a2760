import {
  chmodSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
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
    const existing = statsOf(path);
    // A pipe or a device must not be replaced.
    if (existing && !existing.isFile()) {
      writeFileSync(path, bytes);
      return;
    }
    const target = realPathOf(path);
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

/** Follows links, also on the way to a file that is not there yet. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const whole = resolve(path);
    return dirname(whole) === whole ? whole : join(realPathOf(dirname(whole)), basename(whole));
  }
}

export function isSameFile(a: string, b: string): boolean {
  return realPathOf(a) === realPathOf(b);
}

/** Whether a path is that of a file, or lies in that of a folder. */
export function isWithin(path: string, place: string): boolean {
  return (realPathOf(path) + sep).startsWith(join(realPathOf(place), sep));
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A path that cannot be read counts for nothing here, and is reported when it is read. */
export function sizeOf(paths: readonly string[]): number {
  return paths.reduce((sum, path) => sum + (statsOf(path)?.size ?? 0), 0);
}

/** Changes whenever the file does. Undefined where there is none. */
export function stampOf(path: string): string | undefined {
  const stats = statsOf(path);
  return stats && [stats.ino, stats.size, stats.mtimeMs].join();
}
