import { groupBy } from '../../model/collections.ts';
import type { SourceRow, Values } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { note } from '../flaw.ts';
import type { Log } from './log.ts';

/** Ten characters of base 36: two of a million records collide in one file out of seven thousand. */
const HALF_LENGTH = 5;
const HALF_RANGE = 36 ** HALF_LENGTH;

/** These say when a row was seen, not whom it is about. */
export const OCCASIONS = ['match_id', 'season_id'];

/** Where this share of the identities stand on one row alone, the file lists each record once. */
const ONE_ROW_EACH = 0.9;

/** Projects keep decisions under these ids, so this must never change. FNV-1a, with Murmur3's last mix. */
function halfHash(text: string, prime: number): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), prime);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (((hash ^ (hash >>> 16)) >>> 0) % HALF_RANGE).toString(36).padStart(HALF_LENGTH, '0');
}

/** The letter and hyphen keep a spreadsheet from taking it for a number. */
export function madeId(type: string, key: string): string {
  return `${type.charAt(0)}-${halfHash(key, 0x01000193)}${halfHash(key, 0x5bd1e995)}`;
}

export function keyOfValues(values: Values, fields: readonly string[]): string {
  return fields.map((field) => values[field] ?? '').join('\u001f');
}

function disagree(rows: readonly SourceRow[], field: string): boolean {
  return new Set(rows.flatMap(({ values }) => values[field] ?? [])).size > 1;
}

/** The further fields that tell apart rows of one identity, where they are several records. */
function tellingFields(rows: readonly SourceRow[], schema: Schema, isOneRowEach: boolean): string[] {
  const occasions = [...groupBy(rows, ({ values }) => keyOfValues(values, OCCASIONS)).values()];
  const differs = (field: string) => occasions.some((together) => disagree(together, field));
  if (differs('jersey_number')) return ['jersey_number'];
  return isOneRowEach
    ? schema.fields
        .map(({ name }) => name)
        .filter(differs)
        .slice(0, 1)
    : [];
}

/** Gives rows without an id one made from their own fields, whatever their order. Returns the rows by id. */
export function makeIds(rows: readonly SourceRow[], schema: Schema, log: Log): Map<string, SourceRow[]> {
  const groups = groupBy(rows, ({ values }) => keyOfValues(values, schema.identity));
  const isOneRowEach =
    [...groups.values()].filter((group) => group.length === 1).length >= groups.size * ONE_ROW_EACH;
  const records = new Map<string, SourceRow[]>();
  for (const [key, group] of groups) {
    const telling = group.length > 1 ? tellingFields(group, schema, isOneRowEach) : [];
    const split =
      telling.length === 0
        ? [[key, group] as const]
        : groupBy(group, ({ values }) => `${key}\u001f${keyOfValues(values, telling)}`);
    for (const [fullKey, together] of split) {
      records.set(madeId(schema.type, fullKey), together);
      const [first, second] = together;
      if (!isOneRowEach || !first || !second) continue;
      const check = `has no id and agrees with line ${first.line}, so the two were read as one ${schema.type}`;
      log.flaw(note(check, 'If they are two, give each an id.', { line: second.line }));
    }
  }
  return records;
}
