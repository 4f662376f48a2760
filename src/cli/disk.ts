import {
  closeSync,
  fstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { codeOf, InputError, messageOf } from './errors.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the path.',
  ENOTDIR: 'a part of the path is not a folder. Check the path.',
  EEXIST: 'a part of the path is not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  ELOOP: 'its links lead in a circle. Mend the link.',
  EACCES: 'permission is denied. Check its owner and mode.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Free some space.',
  EDQUOT: 'the disk quota is used up. Free some space.',
  EFBIG: 'it is larger than this system allows. Choose another place.',
};

/** Node reads and writes less than 2 GiB in one call. */
export const BYTES_PER_CALL = 2 ** 30;

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** Turns what the system throws into a message that names the file. */
export function onDisk<T>(path: string, verb: 'read' | 'written', work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${path} cannot be ${verb}: ${REASONS[codeOf(error)] ?? messageOf(error)}`);
  }
}

function readAll(descriptor: number): Uint8Array {
  const { size } = fstatSync(descriptor);
  // A pipe does not tell its size.
  if (size === 0) return new Uint8Array(readFileSync(descriptor));
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size;) {
    const read = readSync(descriptor, bytes.subarray(at, at + BYTES_PER_CALL));
    if (read === 0) return bytes.subarray(0, at);
    at += read;
  }
  return bytes;
}

export function withFile<T>(path: string, mode: 'r' | 'w', use: (descriptor: number) => T): T {
  const descriptor = openSync(path, mode);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function readBytes(path: string): Uint8Array {
  return onDisk(path, 'read', () => withFile(path, 'r', readAll));
}

/** Undefined where the call fails. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** Follows links, also those that lead to a file that is not there yet. */
export function realPathOf(path: string, links = 0): string {
  const whole = resolve(path);
  const real = attempt(() => realpathSync.native(path));
  if (real !== undefined || dirname(whole) === whole) return real ?? whole;
  const folder = realPathOf(dirname(whole), links);
  const target = links < MOST_LINKS ? attempt(() => readlinkSync(whole)) : undefined;
  return target === undefined
    ? join(folder, basename(whole))
    : realPathOf(resolve(folder, target), links + 1);
}

export function isSameFile(a: string, b: string): boolean {
  return realPathOf(a) === realPathOf(b);
}

/** Whether a path is that of a file, or lies in that of a folder. */
export function isWithin(path: string, place: string): boolean {
  return (realPathOf(path) + sep).startsWith(join(realPathOf(place), sep));
}

export function statsOf(path: string): Stats | undefined {
  return attempt(() => statSync(path));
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
