import type { Column } from './column.ts';

/** Field to column. A column may give a second field too, as a birth date gives the age in brackets after it. */
export type Assignment = Map<string, Column>;

export function unclaimed<T extends Column>(columns: readonly T[], assigned: Assignment): T[] {
  const claimed = new Set([...assigned.values()].map(({ index }) => index));
  return columns.filter(({ index }) => !claimed.has(index));
}
