import { distance } from 'fastest-levenshtein';
import { memoise } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import { keyOf, type ProviderRecord, type RecordRef, valueOf } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { plainWords } from '../../names/normalise.ts';
import { runTogether } from '../../names/tables.ts';
import type { Identity, Member } from '../log/entries.ts';

/** `replaced`: another name and another date. `renamed`: another name, with no date that tells. */
type IdentityChange = 'none' | 'renamed' | 'replaced';

/** A corrected spelling changes about one letter in four, at most. */
const LETTERS_PER_SLIP = 4;

const ONE_DAY_MS = 24 * 60 * 60 * 1000;

/** The fields that an identity is made of. */
export const identityFields = memoise(({ fields, identity, needed }: Schema) => {
  const date = fields.find(({ name, kind }) => kind === 'date' && identity.includes(name))?.name;
  return { date, names: needed.filter((group) => date === undefined || !group.includes(date)) };
});

function nameFrom(record: ProviderRecord, group: readonly string[]): string {
  let name = '';
  for (const field of group) {
    const value = valueOf(record, field);
    if (value !== undefined) name = name && value ? `${name} ${value}` : value;
  }
  return name;
}

export function identityOf(schema: Schema, record: ProviderRecord): Identity {
  const fields = identityFields(schema);
  const names = fields.names.map((group) => nameFrom(record, group));
  const date = fields.date === undefined ? undefined : valueOf(record, fields.date);
  return date === undefined ? { names } : { names, date };
}

/** Null where the record is not loaded. */
export function identityAt(mapping: Mapping, ref: RecordRef): Identity | null {
  const record = mapping.recordOf(ref);
  return record ? identityOf(mapping.schema, record) : null;
}

export function memberAt({ provider, id }: RecordRef, was: Identity | null | undefined): Member {
  return was ? { provider, id, was } : { provider, id };
}

export function memberOf(schema: Schema, record: ProviderRecord): Member {
  return memberAt(record, identityOf(schema, record));
}

/** One id may have stood for several records, one after another. */
export function memberKey({ was, ...ref }: Member): string {
  return was ? [keyOf(ref), was.date, ...was.names].join('\u001e') : keyOf(ref);
}

export function isSameIdentity(a: Identity, b: Identity): boolean {
  return a.date === b.date && a.names.every((name, at) => name === b.names[at]);
}

export function isNamed(identity: Identity | null | undefined): identity is Identity {
  return !!identity && !identity.names.includes('');
}

/** Whether the names alone are those of one player, team or match. */
export function namesFit(a: Identity, b: Identity): boolean {
  return identityChange({ names: a.names }, { names: b.names }) === 'none';
}

/** A year agrees with each of its days, and no date with any. */
export function datesFit({ date: a = '' }: Identity, { date: b = '' }: Identity): boolean {
  return a.startsWith(b) || b.startsWith(a);
}

/** Likewise, or a day apart, as another time zone makes a match. */
export function isSameDay(a: Identity, b: Identity): boolean {
  return datesFit(a, b) || Math.abs(Date.parse(a.date ?? '') - Date.parse(b.date ?? '')) <= ONE_DAY_MS;
}

/** The same for all spellings that differ only in accents, case and spacing. */
export function nameKey({ names }: Identity): string {
  return names.map(runTogether).join(' ');
}

export function describeIdentity({ names, date }: Identity): string {
  return `${names.join(' v ')}${date === undefined ? '' : `, ${date}`}`;
}

/** "Man" for Manchester, and "Utd" for United. */
function abbreviates(short: string, long: string): boolean {
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return found === short.length && short[0] === long[0];
}

function isAlike(a: string, b: string): boolean {
  if (/\d/.test(a + b)) return a === b;
  return (
    abbreviates(a, b) ||
    abbreviates(b, a) ||
    distance(a, b) * LETTERS_PER_SLIP <= Math.max(a.length, b.length)
  );
}

function compareNames(before: string, now: string): 'alike' | 'differs' | 'unrelated' {
  const [a, b] = [plainWords(before), plainWords(now)];
  if (a.join('') === b.join('')) return 'alike';
  const shared = a.filter((word) => b.some((other) => isAlike(word, other)));
  if (shared.length >= Math.min(a.length, b.length)) return 'alike';
  // An initial, or the FC of a club, is shared by chance.
  return shared.some((word) => word.length > 2 || /\d/.test(word)) ? 'differs' : 'unrelated';
}

/** Tells a corrected record from an id that now stands for someone or something else. */
export function identityChange(before: Identity | null | undefined, now: Identity): IdentityChange {
  if (!before || isSameIdentity(before, now)) return 'none';
  const names = before.names.map((name, at) => compareNames(name, now.names[at] ?? ''));
  if (names.every((relation) => relation === 'alike')) return 'none';
  if (before.date !== undefined && now.date !== undefined) {
    if (!datesFit(before, now)) return 'replaced';
    // A birth date vouches for a person under a new name, whereas many matches share a date.
    if (names.length === 1 || !names.includes('unrelated')) return 'none';
  }
  return 'renamed';
}
