// Tells next week's file from another provider's, by its name, its columns and its ids.
import { groupBy } from '../../model/collections.ts';
import type { ProviderRecord, SourceRow } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import type { FileReport, Reading } from '../../model/source.ts';
import { count, figure, listOf } from '../../model/wording.ts';
import { providerNames } from '../../read/files/provider-name.ts';
import { OCCASIONS } from '../../read/records/made-ids.ts';
import type { Identity, Revision } from '../log/entries.ts';
import { identityChange, identityOf, nameKey } from '../records/identity.ts';
import { hasOwnIds, headersOf, providersIn, wasRead } from '../sources/reports.ts';
import { kinship, nameOtherSeasons } from './file-names.ts';
import type { RecognisedAs } from './plan.ts';

/** What a new file is to an earlier one. */
export interface Recognition extends RecognisedAs {
  readonly isRevision: boolean;
}

/** What one source holds. */
interface Profile {
  readonly source: Revision;
  readonly reports: readonly FileReport[];
  /** With commas between, where it has several. */
  readonly provider: string;
  readonly headers: ReadonlySet<string>;
  readonly hasOwnIds: boolean;
  /** By type and id. */
  readonly records: ReadonlyMap<string, Identity>;
  /** The matches and seasons that its rows are about. */
  readonly occasions: ReadonlySet<string>;
}

/** Providers add and drop a few columns from week to week. */
const LIKE_COLUMNS = 0.7;

/** So many columns that Teamsheet has no use for make a layout one provider's own. */
const LEAST_OWN_COLUMNS = 3;

/** Of the ids that two files share, so many stand for the same if the numbering is one. */
const AGREEING_IDS = 0.9;

/** A revision has so many of the earlier file's records; the fewer is enough where the name says that it is one. */
const REVISED_SHARE = { named: 2 / 3, otherwise: 0.9 };

/** A source that could not be read has none. */
function profilesOf(
  sources: readonly Revision[],
  { reports, records }: Reading,
  schemas: readonly Schema[],
): Profile[] {
  const bySource = groupBy(reports.filter(wasRead), ({ source }) => source);
  const byFile = new Map<string, { records: Map<string, Identity>; occasions: Set<string> }>();
  const profiles = sources.flatMap((source): Profile | [] => {
    const own = bySource.get(source.name) ?? [];
    const providers = providersIn(own);
    if (providers.length === 0) return [];
    const held = { records: new Map<string, Identity>(), occasions: new Set<string>() };
    for (const { file } of own) byFile.set(file, held);
    const headers = new Set(own.flatMap(headersOf).map((header) => header.toLowerCase()));
    const provider = providers.sort().join(', ');
    return { source, reports: own, provider, headers, hasOwnIds: own.every(hasOwnIds), ...held };
  });
  const hold = (schema: Schema, record: ProviderRecord, row: SourceRow): void => {
    const held = byFile.get(row.origin.file);
    const key = `${schema.type} ${record.id}`;
    if (held && !held.records.has(key)) held.records.set(key, identityOf(schema, { ...record, rows: [row] }));
    for (const field of OCCASIONS)
      if (row.values[field]) held?.occasions.add(`${field} ${row.values[field]}`);
  };
  for (const schema of schemas)
    for (const record of records[schema.type] ?? []) for (const row of record.rows) hold(schema, record, row);
  return profiles;
}

function shared<T>(a: Iterable<T>, b: { has(value: T): boolean }): number {
  return [...a].filter((value) => b.has(value)).length;
}

/** Whether nothing but the file's name says whose it is. */
function isNamedByFile({ source, reports, provider }: Profile): boolean {
  const byName = providerNames(reports.map(({ file }) => file));
  return (
    source.options.provider === undefined &&
    reports.every(({ file, native }) => !native && byName.get(file) === provider)
  );
}

function compareIds(own: Profile, earlier: Profile) {
  const common = [...own.records].filter(([key]) => earlier.records.has(key));
  const agreeing = common.filter(
    ([key, now]) => identityChange(earlier.records.get(key), now) === 'none',
  ).length;
  const smaller = Math.min(own.records.size, earlier.records.size);
  const namesOf = ({ records }: Profile) => new Set(Array.from(records.values(), nameKey));
  const hasIds = own.hasOwnIds && earlier.hasOwnIds;
  const agree = hasIds && agreeing * 2 >= smaller && agreeing >= common.length * AGREEING_IDS;
  // Another numbering shows in one id for two people, or in two ids for one.
  const contradict =
    hasIds &&
    !agree &&
    (agreeing < common.length * AGREEING_IDS ||
      (shared(namesOf(own), namesOf(earlier)) - agreeing) * 2 > smaller);
  return { agree, contradict, kept: hasIds ? agreeing : shared(namesOf(earlier), namesOf(own)) };
}

function compare(own: Profile, earlier: Profile): (Recognition & { kept: number }) | undefined {
  const typesOf = ({ reports }: Profile) => new Set(reports.flatMap(({ counts }) => Object.keys(counts)));
  const isOwn = own.provider === earlier.provider;
  const hasOneProvider = earlier.reports.every(({ providers }) => providers.join() === earlier.provider);
  if (shared(typesOf(own), typesOf(earlier)) === 0 || !(isOwn || (hasOneProvider && isNamedByFile(own))))
    return undefined;

  const name = kinship(own.source.name, earlier.source.name, earlier.provider);
  const likeColumns =
    shared(own.headers, earlier.headers) >= Math.max(own.headers.size, earlier.headers.size) * LIKE_COLUMNS;
  if (!likeColumns && name === 'none') return undefined;
  const unused = earlier.reports.flatMap(({ columns }) => columns.filter(({ field }) => field === null));
  const ownColumns =
    likeColumns &&
    shared(
      unused.map(({ header }) => header.toLowerCase()),
      own.headers,
    ) >= LEAST_OWN_COLUMNS;
  const ids = compareIds(own, earlier);
  const isTheirs = {
    same: likeColumns || ids.agree,
    akin: ownColumns || (likeColumns && ids.agree),
    none: ownColumns && ids.agree,
  }[name];
  if (!isOwn && (!isTheirs || ids.contradict)) return undefined;

  const isNative = own.reports.some(({ native }) => native);
  const isRevision =
    (isNative ? name === 'same' : likeColumns) &&
    !ids.contradict &&
    ids.kept >= earlier.records.size * REVISED_SHARE[name === 'same' ? 'named' : 'otherwise'] &&
    shared(earlier.occasions, own.occasions) === earlier.occasions.size &&
    !nameOtherSeasons(own.source.name, earlier.source.name);
  if (isOwn && !isRevision) return undefined;

  const signs = [
    name !== 'none' && 'a similar name',
    likeColumns && !isNative && 'similar columns',
    ids.kept > 0 &&
      `${figure(ids.kept)} of the ${count(earlier.records.size, own.hasOwnIds ? 'id' : 'name')}`,
  ].filter((sign) => sign !== false);
  return {
    earlier: earlier.source.name,
    provider: earlier.provider,
    ownProvider: own.provider,
    isRevision,
    because: listOf(signs),
    kept: ids.kept,
  };
}

/** By name, what each of the `incoming` sources is to those `kept`. `reading` is of them all. */
export function recognise(
  incoming: readonly Revision[],
  kept: readonly Revision[],
  reading: Reading,
  schemas: readonly Schema[],
): Map<string, Recognition> {
  const profiles = profilesOf([...incoming, ...kept], reading, schemas);
  const earlier = profiles.filter(({ source }) => kept.includes(source));
  const recognitions = new Map<string, Recognition>();
  for (const own of profiles.filter(({ source }) => incoming.includes(source))) {
    const found = earlier.flatMap((other) => compare(own, other) ?? []);
    const [best, next] = found.sort((a, b) => Number(b.isRevision) - Number(a.isRevision) || b.kept - a.kept);
    if (!best) continue;
    // Two that fit equally well settle only what they agree on.
    const isTie = next?.isRevision === best.isRevision && next.kept === best.kept;
    if (isTie && (next.provider !== best.provider || best.provider === own.provider)) continue;
    recognitions.set(own.source.name, { ...best, isRevision: best.isRevision && !isTie });
  }
  return recognitions;
}
