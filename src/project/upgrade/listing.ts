import { addTo, lazy } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import {
  countRows,
  keyOf,
  type ProviderRecord,
  type RecordRef,
  type Records,
  type SourceRow,
} from '../../model/record.ts';
import type { Schema } from '../../model/schema.ts';
import { clean } from '../../read/values/repairs.ts';
import { listTeams } from '../../sync/index.ts';
import type { Run } from '../run.ts';

/** One type's records, with the rows that each was read from. */
export interface Listing {
  readonly schema: Schema;
  readonly records: readonly ProviderRecord[];
  recordOf(ref: RecordRef): ProviderRecord | undefined;
  /** Whether it is a team that no file lists. Its rows are those of the players and matches that name it. */
  isImplied(record: ProviderRecord): boolean;
  /** The records that hold its rows: itself, or one for each row that names it. */
  holdersOf(record: ProviderRecord): readonly ProviderRecord[];
  rowsOf(record: ProviderRecord): readonly SourceRow[];
}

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
function holdersByTeam(all: Records, schemas: readonly Schema[], teamsOf: Mapping['teamsOf']) {
  const holders = new Map<ProviderRecord, ProviderRecord[]>();
  for (const { type, teamRoles = [] } of schemas) {
    const hold = (alone: ProviderRecord): void => {
      for (const role of teamRoles) for (const team of teamsOf(alone, role)) addTo(holders, team, alone);
    };
    for (const record of teamRoles.length > 0 ? (all[type] ?? []) : []) {
      if (countRows(record) === 1) hold(record);
      else for (const row of record.rows) hold({ ...record, rows: [row] });
    }
  }
  return holders;
}

function listing(
  schema: Schema,
  all: Records,
  schemas: readonly Schema[],
  { list, recordOf, teamsOf }: { list: () => Listing['records'] } & Pick<Mapping, 'recordOf' | 'teamsOf'>,
): Listing {
  const records = lazy(list);
  const listed = lazy(() => new Set(all.team));
  const naming = lazy(() => holdersByTeam(all, schemas, teamsOf));
  const isImplied = (record: ProviderRecord) => schema.type === 'team' && !listed().has(record);
  const holdersOf = (record: ProviderRecord) =>
    (isImplied(record) ? naming().get(record) : undefined) ?? [record];
  return {
    schema,
    get records() {
      return records();
    },
    recordOf,
    isImplied,
    holdersOf,
    rowsOf: (record) => holdersOf(record).flatMap(({ rows }) => rows),
  };
}

export function listingOf({ sync, reading, schemas }: Run, type: string): Listing {
  const mapping = sync.mapping(type);
  return listing(mapping.schema, reading.records, schemas, {
    list: () => mapping.entities.flatMap(({ records }) => records),
    recordOf: (ref) => mapping.recordOf(ref),
    teamsOf: (record, role) => mapping.teamsOf(record, role),
  });
}

/** Of files that have been read and not synced. */
export function unsyncedListing(all: Records, schemas: readonly Schema[], schema: Schema): Listing {
  const { records, teamsOf } =
    schema.type === 'team' ? listTeams(all, schemas) : { records: all[schema.type] ?? [], teamsOf: () => [] };
  const byKey = new Map(records.map((record) => [keyOf(record), record]));
  return listing(schema, all, schemas, {
    list: () => records,
    teamsOf,
    recordOf: (ref) => byKey.get(keyOf(ref)),
  });
}
