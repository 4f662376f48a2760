import { addTo, lazy } from '../../model/collections.ts';
import type { Mapping } from '../../model/mapping.ts';
import {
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

function rowsByTeam(all: Records, schemas: readonly Schema[], teamsOf: Mapping['teamsOf']) {
  const rows = new Map<ProviderRecord, SourceRow[]>();
  for (const { type, teamRoles = [] } of schemas) {
    for (const record of all[type] ?? []) {
      for (const row of record.rows) {
        const alone = record.rows.length === 1 ? record : { ...record, rows: [row] };
        for (const role of teamRoles) for (const team of teamsOf(alone, role)) addTo(rows, team, row);
      }
    }
  }
  return rows;
}

function listing(
  schema: Schema,
  all: Records,
  schemas: readonly Schema[],
  { records, recordOf, teamsOf }: Pick<Listing, 'records' | 'recordOf'> & Pick<Mapping, 'teamsOf'>,
): Listing {
  const listed = lazy(() => new Set(all.team));
  const naming = lazy(() => rowsByTeam(all, schemas, teamsOf));
  const isImplied = (record: ProviderRecord) => schema.type === 'team' && !listed().has(record);
  const rowsOf = (record: ProviderRecord) =>
    (isImplied(record) ? naming().get(record) : undefined) ?? record.rows;
  return { schema, records, recordOf, isImplied, rowsOf };
}

export function listingOf({ sync, reading, schemas }: Run, type: string): Listing {
  const mapping = sync.mapping(type);
  return listing(mapping.schema, reading.records, schemas, {
    records: mapping.entities.flatMap(({ records }) => records),
    recordOf: (ref) => mapping.recordOf(ref),
    teamsOf: (record, role) => mapping.teamsOf(record, role),
  });
}

/** Of files that have been read and not synced. */
export function unsyncedListing(all: Records, schemas: readonly Schema[], schema: Schema): Listing {
  const { records, teamsOf } =
    schema.type === 'team' ? listTeams(all, schemas) : { records: all[schema.type] ?? [], teamsOf: () => [] };
  const byKey = new Map(records.map((record) => [keyOf(record), record]));
  return listing(schema, all, schemas, { records, teamsOf, recordOf: (ref) => byKey.get(keyOf(ref)) });
}
