import { addTo } from '../model/collections.ts';
import { plainWords } from './normalise.ts';

/** From each member's key to the numbers of the lines that it stands on. */
export function indexLines(
  lines: readonly string[][],
  keyOf: (member: string) => string,
): Map<string, number[]> {
  const index = new Map<string, number[]>();
  lines.forEach((members, line) => {
    for (const key of new Set(members.map(keyOf))) addTo(index, key, line);
  });
  return index;
}

/** A name as one run of plain letters. */
export function runTogether(name: string): string {
  return plainWords(name).join('');
}
