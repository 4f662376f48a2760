import { groupBy, memoise, overlap } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import { type ProviderRecord, type RecordRef, valuesOf } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { Reading } from '../../model/source.ts';
import type { Move } from '../log/entries.ts';
import { identityChange, identityOf, nameKey, namesFit } from '../records/identity.ts';
import type { Run } from '../run.ts';
import { hasOwnIds } from '../sources/reports.ts';

/** By each earlier record that has moved, the record that it has become. */
export type Successors = Map<ProviderRecord, ProviderRecord>;

/** A few namesakes may leave and arrive at once by chance. So many cannot. */
const LEAST_REDEALT = 10;
const LEAST_REDEALT_SHARE = 0.1;

/** A postponement stays within the season, whereas the same fixture comes round after about a year. */
const LONGEST_POSTPONEMENT_MS = 270 * 24 * 60 * 60 * 1000;

type Part = 'names' | 'date' | 'others';

/** What a record is recognised by, strictest first. The last two let a date or a spelling be corrected. */
const WHOLE_IDENTITY: Part[][] = [
  ['names', 'date', 'others'],
  ['names', 'date'],
];
const PART_OF_IDENTITY: Part[][] = [
  ['names', 'others'],
  ['date', 'others'],
];

/** The fields that identify a record, besides its names and dates. */
const otherFields = memoise(({ fields, identity, needed }: Schema) => {
  const own = [...needed.flat(), ...fields.flatMap(({ name, kind }) => (kind === 'date' ? name : []))];
  return identity.filter((field) => !own.includes(field));
});

function keyOfParts(schema: Schema, record: ProviderRecord, parts: readonly Part[]): string | undefined {
  const identity = identityOf(schema, record);
  const { names, date } = identity;
  if (names.includes('') || (date === undefined && !parts.includes('names'))) return undefined;
  const others = otherFields(schema).map((field) => valuesOf(record, field));
  const values = { names: nameKey(identity), date, others };
  return JSON.stringify(parts.map((part) => values[part]));
}

function isPlausible(schema: Schema, before: ProviderRecord, now: ProviderRecord): boolean {
  const [a, b] = [identityOf(schema, before), identityOf(schema, now)];
  const gap = Math.abs(Date.parse(a.date ?? '') - Date.parse(b.date ?? ''));
  return namesFit(a, b) && !(gap > LONGEST_POSTPONEMENT_MS);
}

/** Pairs the records that are the only ones of their kind on both sides. */
function pairUp(
  schema: Schema,
  left: ProviderRecord[],
  arrived: ProviderRecord[],
  passes: Part[][],
): Successors {
  const successors: Successors = new Map();
  const taken = new Set<ProviderRecord>();
  for (const parts of passes) {
    const byKey = (records: ProviderRecord[]) => groupBy(records, (one) => keyOfParts(schema, one, parts));
    const waiting = byKey(arrived.filter((record) => !taken.has(record)));
    for (const [key, [before, rival]] of byKey(left.filter((record) => !successors.has(record)))) {
      const [now, other] = waiting.get(key) ?? [];
      if (key === undefined || !before || !now || rival || other || !isPlausible(schema, before, now))
        continue;
      successors.set(before, now);
      taken.add(now);
    }
  }
  return successors;
}

/** By provider, the records of `own` that `other` lacks, or in whose place it has someone else. */
function missing({ schema, entities }: Mapping, other: Mapping): Map<string, ProviderRecord[]> {
  const isMissing = (record: ProviderRecord): boolean => {
    const there = other.recordOf(record);
    if (!there) return true;
    return (
      there !== record && identityChange(identityOf(schema, record), identityOf(schema, there)) !== 'none'
    );
  };
  return groupBy(
    entities.flatMap(({ records }) => records.filter(isMissing)),
    ({ provider }) => provider,
  );
}

/** The providers that a provider's files now name in its place. */
function newNames(provider: string, before: Reading, now: Reading): Set<string> {
  const earlier = new Map(before.reports.map(({ file, providers }) => [file, providers]));
  return new Set(
    now.reports.flatMap(({ file, providers }) => {
      const was = earlier.get(file) ?? [];
      const isRenamed = was.includes(provider) && !providers.includes(provider);
      return isRenamed ? providers.filter((name) => !was.includes(name)) : [];
    }),
  );
}

/** Tells the records whose file has no ids. Theirs are made from their fields, and change with them. */
function madeIdTest({ reports }: Reading): (record: ProviderRecord) => boolean {
  const files = new Set(reports.filter((report) => !hasOwnIds(report)).map(({ file }) => file));
  return ({ rows }) => rows.every(({ origin }) => files.has(origin.file));
}

/**
 * Whether a provider has given one record another id, and not dropped one and added a namesake. Besides the name,
 * a whole date must agree, or a team, or the records that it is linked to.
 */
function isRenumbered(a: ProviderRecord, b: ProviderRecord, before: Mapping, now: Mapping): boolean {
  const { schema } = now;
  if (before.recordOf(b) || now.recordOf(a)) return false;
  const hasTeam = (schema.teamRoles ?? []).some((role) =>
    [`${role}_id`, `${role}_name`].some((field) => overlap(valuesOf(a, field), valuesOf(b, field))),
  );
  const partners = before.entityOf(a)?.records.filter(({ provider }) => provider !== a.provider) ?? [];
  const hasPartner = partners.some((partner) => now.entityOf(partner) === now.entityOf(b));
  return hasTeam || hasPartner || identityOf(schema, a).date?.includes('-') === true;
}

/**
 * Recognises the records that a change of files has put under other names: where a provider is renamed,
 * where a file has no ids and a record's fields change, and where a provider changes some ids or all.
 * `isKnown` tells the ids that the project has had before, as records of their own.
 */
export function findMoves(
  earlier: Run,
  run: Run,
  type: string,
  isKnown: (type: string, ref: RecordRef) => boolean,
): { moves: Move[]; successors: Successors } {
  const [before, now] = [earlier.sync.mapping(type), run.sync.mapping(type)];
  const { schema } = now;
  const moves: Move[] = [];
  const successors: Successors = new Map();
  const leaving = missing(before, now);
  if (leaving.size === 0) return { moves, successors };
  const arriving = missing(now, before);
  const hasMadeId = madeIdTest(earlier.reading);

  for (const [from, left] of leaving) {
    const held = before.entities.filter(({ records }) => records.some((one) => one.provider === from));
    const [renamed, rival] = newNames(from, earlier.reading, run.reading);
    const to = renamed === undefined || rival !== undefined ? from : renamed;
    const arrived = arriving.get(to) ?? [];

    const alike = pairUp(schema, left, arrived, WHOLE_IDENTITY);
    const renumbered = [...alike].filter(([a, b]) => a.id !== b.id && !hasMadeId(a)).length;
    const redealt = renumbered >= Math.max(LEAST_REDEALT, held.length * LEAST_REDEALT_SHARE);
    // Where most records have left, the file is another season's and not a correction.
    const passes = left.length * 2 <= held.length ? [...WHOLE_IDENTITY, ...PART_OF_IDENTITY] : WHOLE_IDENTITY;
    const pairs = redealt ? alike : pairUp(schema, left.filter(hasMadeId), arrived, passes);
    const taken = new Set(pairs.values());
    for (const [a, b] of alike)
      if (!pairs.has(a) && !taken.has(b) && !isKnown(type, b) && isRenumbered(a, b, before, now))
        pairs.set(a, b);
    for (const record of to === from ? [] : left) {
      const namesake = now.recordOf({ provider: to, id: record.id });
      if (namesake && !redealt && !pairs.has(record)) pairs.set(record, namesake);
    }

    const whole = to !== from && !now.providers.includes(from);
    const ids = [...pairs].flatMap(([a, b]) =>
      whole && a.id === b.id ? [] : { from: a.id, to: b.id, was: identityOf(schema, a) },
    );
    if (whole || ids.length > 0)
      moves.push({ type, from, to, ...(whole && { whole }), ...(redealt && { redealt }), ids });
    for (const [a, b] of pairs) successors.set(a, b);
  }
  return { moves, successors };
}
