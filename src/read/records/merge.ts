import { groupBy } from '../../model/collections.ts';
import { compareText } from '../../model/order.ts';
import type { Problem } from '../../model/problem.ts';
import { keyOf, type ProviderRecord, type Records } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { FileReading } from '../reports/file-reading.ts';
import { MAX_PROBLEMS } from '../limits.ts';
import { joinMovers } from './movers.ts';
import { strangerIn } from './shared-ids.ts';

function mergeType(schema: Schema, files: readonly FileReading[], warnings: Problem[]): ProviderRecord[] {
  const providers = files.flatMap(({ report }) => report.providers);
  const all = ([] as ProviderRecord[]).concat(...files.map(({ records }) => records.get(schema.type) ?? []));
  if (new Set(providers).size === providers.length) return all;
  const merged = [...groupBy(all, keyOf).values()].flatMap((pieces) => {
    const [first, second] = pieces;
    if (!first || !second) return pieces;
    const firstRows = pieces.flatMap(({ rows }) => rows[0] ?? []);
    const stranger = warnings.length < MAX_PROBLEMS && strangerIn({ ...first, rows: firstRows }, schema);
    if (stranger) warnings.push({ file: stranger.row.origin.file, ...stranger.flaw });
    return { ...first, rows: pieces.flatMap(({ rows }) => rows) };
  });
  return schema.type === 'player' ? joinMovers(merged) : merged;
}

/**
 * Adds up the files of each provider, and warns where they seem to use one id for two things.
 * A record's rows follow the files' names, not the order they came in.
 */
export function mergeRecords(
  readings: readonly FileReading[],
  schemas: readonly Schema[],
): { records: Records; warnings: Problem[] } {
  const byName = readings.toSorted((a, b) => compareText(a.report.file, b.report.file));
  const records: Record<string, ProviderRecord[]> = {};
  const warnings: Problem[] = [];
  for (const schema of schemas.toSorted((a, b) => compareText(a.type, b.type))) {
    const files = byName.filter((reading) => reading.records.has(schema.type));
    if (files.length > 0) records[schema.type] = mergeType(schema, files, warnings);
  }
  return { records, warnings };
}
