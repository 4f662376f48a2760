import { ascending, groupBy } from '../../model/collections.ts';
import type { SourceRow, Values } from '../../model/record.ts';
import { mergedFieldsOf, type Schema } from '../../model/schema.ts';
import { note } from '../flaw.ts';
import type { Log } from '../rows/log.ts';

/** Ten characters of base 36: two of a million records collide in one file out of seven thousand. */
const HALF_LENGTH = 5;
const HALF_RANGE = 36 ** HALF_LENGTH;

/** These say when a row was seen, not whom it is about. */
export const OCCASIONS = ['match_id', 'season_id'];

/** These differ between the two games of a double-header. */
const OF_A_GAME = [['kick_off'], ['home_score', 'away_score'], ['gender']];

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

export function isMadeId(id: string): boolean {
  return /^[a-z]-[\da-z]{10}$/.test(id);
}

export function keyOfValues(values: Values, fields: readonly string[]): string {
  return fields.map((field) => values[field] ?? '').join('\u001f');
}

/** Whether two rows are about the same match, season and competition. */
function isRepeat(a: SourceRow, b: SourceRow): boolean {
  return [...OCCASIONS, 'competition_id'].every((field) => a.values[field] === b.values[field]);
}

function disagree(rows: readonly SourceRow[], field: string): boolean {
  return new Set(rows.flatMap(({ values }) => values[field] ?? [])).size > 1;
}

/** The further fields that tell apart rows of one identity, where they are several records. */
function tellingFields(rows: readonly SourceRow[], schema: Schema, isOneRowEach: boolean): string[] {
  const occasions = [...groupBy(rows, ({ values }) => keyOfValues(values, OCCASIONS)).values()];
  const differs = (field: string) => occasions.some((together) => disagree(together, field));
  const others = isOneRowEach ? mergedFieldsOf(schema).map(({ name }) => [name]) : [];
  // The first that differs goes into the id, so the order must stay.
  return [['jersey_number'], ...others, ...OF_A_GAME].find((fields) => fields.some(differs)) ?? [];
}

/** Of "2023", "2023-2024", "23/24" and "2324". Nought for a season that is only numbered. */
function yearOfSeason(season: string): number {
  const [, first, second] = /^(\d\d)\D?(\d\d)$/.exec(season) ?? [];
  if ((Number(first) + 1) % 100 === Number(second)) return Number(first) + (Number(first) < 50 ? 2000 : 1900);
  return Number(/\b(19|20)\d\d\b/.exec(season)?.[0] ?? 0);
}

/** About the same for one person in every season, and undefined where there is a date of birth or no age. */
function cohortOf({
  values: { age, season_id: season = '', birth_date: born },
}: SourceRow): number | undefined {
  return age === undefined || born !== undefined ? undefined : Number(age) - yearOfSeason(season);
}

/**
 * Parts the rows of namesakes by their ages, each part under the key that it adds. A year more may be a birthday
 * between two rows, unless the file lists everyone once.
 */
function byAge(rows: SourceRow[], isOneRowEach: boolean): Iterable<[string, SourceRow[]]> {
  const cohorts = [...new Set(rows.flatMap((row) => cohortOf(row) ?? []))].sort(ascending);
  const isOneOccasion = new Set(rows.map(({ values }) => keyOfValues(values, OCCASIONS))).size === 1;
  const slack = isOneRowEach && isOneOccasion ? 0 : 1;
  const starts = cohorts.filter((cohort, at) => cohort - (cohorts[at - 1] ?? -Infinity) > slack);
  if (starts.length < 2) return [['', rows]];
  return groupBy(
    rows,
    (row) => `\u001f${starts.findLast((start) => start <= (cohortOf(row) ?? -Infinity)) ?? ''}`,
  );
}

function* recordsAmong(
  key: string,
  rows: SourceRow[],
  schema: Schema,
  isOneRowEach: boolean,
): Generator<[string, SourceRow[]]> {
  const telling = tellingFields(rows, schema, isOneRowEach);
  const keyOf = ({ values }: SourceRow) =>
    telling.length > 0 ? `${key}\u001f${keyOfValues(values, telling)}` : key;
  for (const [told, together] of groupBy(rows, keyOf))
    for (const [age, own] of byAge(together, isOneRowEach)) yield [told + age, own];
}

/** Gives rows without an id one made from their own fields, whatever their order. Returns the rows by id. */
export function makeIds(rows: readonly SourceRow[], schema: Schema, log: Log): Map<string, SourceRow[]> {
  const groups = groupBy(rows, ({ values }) => keyOfValues(values, schema.identity));
  const isOneRowEach =
    [...groups.values()].filter((group) => group.length === 1).length >= groups.size * ONE_ROW_EACH;
  const records = new Map<string, SourceRow[]>();
  for (const [key, group] of groups) {
    const split = group.length > 1 ? recordsAmong(key, group, schema, isOneRowEach) : [[key, group] as const];
    for (const [fullKey, together] of split) {
      records.set(madeId(schema.type, fullKey), together);
      const [first, second] = together;
      if (!isOneRowEach || !first || !second || !isRepeat(first, second)) continue;
      const check = `has no id and agrees with line ${first.line}, so the two were read as one ${schema.type}`;
      log.flaw(note(check, 'If they are two, give each an id.', { line: second.line }));
    }
  }
  return records;
}
