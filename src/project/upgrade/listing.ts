import { addTo, lazy } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import { countRows, keyOf, type ProviderRecord, type Records, type SourceRow } from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { clean } from '../../read/values/repairs.ts';
import { listTeams } from '../../sync/index.ts';
import type { Run } from '../run.ts';

/** One type's records, with the rows that each was read from. */
export type Listing = ReturnType<typeof listing>;

type Lookup = Pick<Mapping, 'schema' | 'recordOf' | 'teamsOf'>;

/** A cell as it is read for an id or a name. */
export function readCell(cell = ''): string {
  return clean(cell).text.replace(/^(-?\d+)[.,]0{1,2}$/, '$1');
}

export function placeOf(file: string, line: number): string {
  return `${line} ${file}`;
}

export function placeOfRow({ origin, line }: SourceRow): string {
  return placeOf(origin.file, line);
}

/** By team, a record for each row that names it. */
function holdersByTeam(all: Records, schemas: readonly Schema[], lookup: Lookup) {
  const holders = new Map<ProviderRecord, ProviderRecord[]>();
  for (const { type, teamRoles = [] } of schemas) {
    const hold = (alone: ProviderRecord): void => {
      for (const role of teamRoles)
        for (const team of lookup.teamsOf(alone, role)) addTo(holders, team, alone);
    };
    for (const record of teamRoles.length > 0 ? (all[type] ?? []) : []) {
      if (countRows(record) === 1) hold(record);
      else for (const row of record.rows) hold({ ...record, rows: [row] });
    }
  }
  return holders;
}

function listing(
  lookup: Lookup,
  records: () => readonly ProviderRecord[],
  all: Records,
  schemas: readonly Schema[],
) {
  const { schema } = lookup;
  const listed = lazy(() => new Set(all.team));
  const naming = lazy(() => holdersByTeam(all, schemas, lookup));
  const isImplied = (record: ProviderRecord) => schema.type === 'team' && !listed().has(record);
  const holdersOf = (record: ProviderRecord): readonly ProviderRecord[] =>
    (isImplied(record) ? naming().get(record) : undefined) ?? [record];
  return {
    schema,
    get records() {
      return records();
    },
    recordOf: lookup.recordOf.bind(lookup),
    /** Whether it is a team that no file lists. Its rows are those of the players and matches that name it. */
    isImplied,
    /** The records that hold its rows: itself, or one for each row that names it. */
    holdersOf,
    rowsOf: (record: ProviderRecord) => holdersOf(record).flatMap(({ rows }) => rows),
  };
}

export function listingOf({ sync, reading, schemas }: Run, type: string): Listing {
  const mapping = sync.mapping(type);
  const records = lazy(() => mapping.entities.flatMap((entity) => entity.records));
  return listing(mapping, records, reading.records, schemas);
}

/** Of files that have been read and not synced. */
export function unsyncedListing(all: Records, schemas: readonly Schema[], schema: Schema): Listing {
  const { records, teamsOf } =
    schema.type === 'team' ? listTeams(all, schemas) : { records: all[schema.type] ?? [], teamsOf: () => [] };
  const byKey = new Map(records.map((record) => [keyOf(record), record]));
  return listing({ schema, teamsOf, recordOf: (ref) => byKey.get(keyOf(ref)) }, () => records, all, schemas);
}
