import type { Problem } from '../../model/problem.ts';
import { describeSize } from '../../model/wording.ts';
import type { Project } from '../log/entries.ts';
import { savedSizeOf } from './contents.ts';

/** Of a project file. Browsers hold no more than 2 GiB in one piece, and an update's records and ids need the rest. */
export const MAX_PROJECT_BYTES = 1_900_000_000;

/** No source takes more than this in a project file, for each byte. */
const MOST_GROWTH = 4 / 3;

function sum(sizes: readonly number[]): number {
  return sizes.reduce((total, size) => total + size, 0);
}

/**
 * Why these files, by checksum, cannot be added to a project, if it would be too large to save.
 * Measuring takes a pass over all bytes, so a project under half the limit is spared it.
 */
export function lackOfRoom(
  { log, contents, snapshot }: Project,
  files: ReadonlyMap<string, { readonly name: string; readonly bytes: Uint8Array }>,
  limit: number,
): Problem | undefined {
  const added = [...files].flatMap(([checksum, file]) => (contents.has(checksum) ? [] : file));
  const all = [...contents.values(), ...added.map(({ bytes }) => bytes)];
  const [largest] = added.toSorted((a, b) => b.bytes.length - a.bytes.length);
  if (!largest || sum(all.map(({ length }) => length)) * MOST_GROWTH < limit / 2) return undefined;
  const kept = [...log, ...(snapshot?.types ?? [])].map((entry) => JSON.stringify(entry).length);
  const size = sum([...all.map(savedSizeOf), ...kept]);
  return size > limit ? tooLarge(largest.name, size, limit) : undefined;
}

export function tooLarge(file: string, size: number, limit: number): Problem {
  return {
    file,
    check: `the project would grow to ${describeSize(size)}, over its limit of ${describeSize(limit)}`,
    mend: 'Shed its old revisions, or export only the players, teams or matches.',
    lost: 'file',
  };
}
