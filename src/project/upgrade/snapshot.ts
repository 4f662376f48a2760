import { identityOf } from '../records/identity.ts';
import type { Identity, Member, RecordColumns } from '../log/entries.ts';
import type { Run } from '../run.ts';
import { listingOf, placeOf } from './listing.ts';

/** A record as an earlier release read it. */
export interface FormerRecord extends Member {
  /** The places of its rows, where the project recorded them. */
  readonly rows?: readonly string[];
}

/** An entity as an earlier release had it. */
export interface FormerEntity {
  readonly records: FormerRecord[];
  /** Undefined where the project did not record that. */
  readonly wasAsked: boolean | undefined;
}

/** Reading turns every tab in a value into a space. */
function packed({ date = '', names }: Identity): string {
  return `${date}\t${names.join('\t')}`;
}

function unpacked(text = ''): Identity {
  const [date, ...names] = text.split('\t');
  return date ? { names, date } : { names };
}

function typeColumns(run: Run, type: string): RecordColumns {
  const { schema, providers, entities } = run.sync.mapping(type);
  const listing = listingOf(run, type);
  const files = new Map<string, number>();
  const [provider, entity, rowCount, file, line, asked] = [[], [], [], [], [], []] as [
    number[],
    number[],
    number[],
    number[],
    number[],
    number[],
  ];
  const [id, identity]: [string[], string[]] = [[], []];
  entities.forEach(({ records, status }, number) => {
    for (const record of records) {
      const rows = listing.rowsOf(record);
      if (status === 'review') asked.push(id.length);
      provider.push(providers.indexOf(record.provider));
      id.push(record.id);
      identity.push(packed(identityOf(schema, record)));
      entity.push(number);
      rowCount.push(rows.length);
      for (const row of rows) {
        if (!files.has(row.origin.file)) files.set(row.origin.file, files.size);
        file.push(files.get(row.origin.file) ?? 0);
        line.push(row.line);
      }
    }
  });
  return {
    type,
    providers,
    files: [...files.keys()],
    provider,
    id,
    identity,
    entity,
    rowCount,
    file,
    line,
    asked,
  };
}

export function columnsOf(run: Run): RecordColumns[] {
  return run.types.map((type) => typeColumns(run, type));
}

/** Where a record's rows lie may differ, as long as the records, links and questions are the same. */
export function isSameResult(a: RecordColumns | undefined, b: RecordColumns | undefined): boolean {
  const lists = ['providers', 'provider', 'id', 'identity', 'entity', 'asked'] as const;
  if (!a || !b) return a === b;
  return lists.every(
    (key) => a[key].length === b[key].length && a[key].every((item, at) => item === b[key][at]),
  );
}

export function entitiesIn(columns: RecordColumns): FormerEntity[] {
  const { providers, files, provider, identity, entity, rowCount, file, line } = columns;
  const asked = new Set(columns.asked);
  const entities: FormerEntity[] = [];
  let row = 0;
  columns.id.forEach((id, at) => {
    if (at === 0 || entity[at] !== entity[at - 1]) entities.push({ records: [], wasAsked: asked.has(at) });
    const first = row;
    row += rowCount[at] ?? 0;
    const rows = line
      .slice(first, row)
      .map((own, next) => placeOf(files[file[first + next] ?? 0] ?? '', own));
    const former = { provider: providers[provider[at] ?? 0] ?? '', id, was: unpacked(identity[at]), rows };
    entities.at(-1)?.records.push(former);
  });
  return entities;
}
