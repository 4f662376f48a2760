import { compareText } from '../model/order.ts';
import { keyOf, type ProviderRecord, type Records } from '../model/record.ts';
import { groupBy } from './collections.ts';
import type { FileReading } from './file-reading.ts';

function mergeType(type: string, readings: readonly FileReading[]): ProviderRecord[] {
  const files = readings.filter(({ records }) => records.has(type));
  const providers = files.flatMap(({ report }) => report.providers);
  const all = ([] as ProviderRecord[]).concat(...files.map(({ records }) => records.get(type) ?? []));
  if (new Set(providers).size === providers.length) return all;
  return [...groupBy(all, keyOf).values()].flatMap((pieces) => {
    const [first, second] = pieces;
    return first && second ? { ...first, rows: pieces.flatMap(({ rows }) => rows) } : pieces;
  });
}

/** Adds up the files of each provider. A record's rows follow the files' names, not the order they came in. */
export function mergeRecords(readings: readonly FileReading[]): Records {
  const byName = readings.toSorted((a, b) => compareText(a.report.file, b.report.file));
  const types = new Set(byName.flatMap(({ records }) => [...records.keys()]));
  return Object.fromEntries([...types].sort(compareText).map((type) => [type, mergeType(type, byName)]));
}
