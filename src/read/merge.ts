import { compareText } from '../model/order.ts';
import { keyOf, type ProviderRecord, type Records } from '../model/record.ts';
import type { FileReading } from './file-reading.ts';

function mergeType(type: string, readings: readonly FileReading[]): ProviderRecord[] {
  const files = readings.filter(({ records }) => records.has(type));
  const providers = files.flatMap(({ report }) => report.providers);
  const shared = new Set(providers.filter((provider, at) => providers.indexOf(provider) !== at));
  const merged: ProviderRecord[] = [];
  const pieces = new Map<string, ProviderRecord[]>();
  for (const { records } of files) {
    for (const record of records.get(type) ?? []) {
      if (!shared.has(record.provider)) merged.push(record);
      else if (!pieces.get(keyOf(record))?.push(record)) pieces.set(keyOf(record), [record]);
    }
  }
  for (const all of pieces.values()) {
    const [first] = all;
    if (first) merged.push(all.length === 1 ? first : { ...first, rows: all.flatMap(({ rows }) => rows) });
  }
  return merged;
}

/** Adds up the files of each provider. A record's rows follow the files' names, not the order they came in. */
export function mergeRecords(readings: readonly FileReading[]): Records {
  const byName = readings.toSorted((a, b) => compareText(a.report.file, b.report.file));
  const types = new Set(byName.flatMap(({ records }) => [...records.keys()]));
  return Object.fromEntries([...types].sort(compareText).map((type) => [type, mergeType(type, byName)]));
}
