import { memoise } from '../../model/collections.ts';
import { forEachLine } from '../../model/record.ts';
import { identityOf } from '../records/identity.ts';
import type { Identity, Member, Project, RecordColumns, Snapshot } from '../log/entries.ts';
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
  /** Absent where the project did not record that. */
  readonly wasAsked?: boolean;
}

/** Stands in for one that is yet to be taken, in a project with no decisions or ids to carry over. */
export const PENDING_SNAPSHOT: Snapshot = { entries: 0, types: [] };

export const isPending = ({ snapshot }: Project): boolean => snapshot?.entries === 0;

/** Reading turns every tab in a value into a space. */
function packed({ date = '', names }: Identity): string {
  return `${date}\t${names.length === 1 ? (names[0] ?? '') : names.join('\t')}`;
}

function unpacked(text = ''): Identity {
  const [date, ...names] = text.split('\t');
  return date ? { names, date } : { names };
}

function typeColumns(run: Run, type: string, withRows: boolean): RecordColumns {
  const mapping = run.sync.mapping(type);
  const { schema, providers } = mapping;
  const listing = listingOf(run, type);
  const files: string[] = [];
  const fileNumber = memoise((name: string) => files.push(name) - 1);
  const id: string[] = [];
  const identity: string[] = [];
  const provider: number[] = [];
  const entity: number[] = [];
  const rowCount: number[] = [];
  const file: number[] = [];
  const line: number[] = [];
  const asked: number[] = [];
  const addRow = (name: string, own: number): void => {
    file.push(fileNumber(name));
    line.push(own);
  };
  let number = 0;
  for (const { records, status } of mapping.scan()) {
    for (const record of records) {
      if (status === 'review') asked.push(id.length);
      provider.push(providers.indexOf(record.provider));
      id.push(record.id);
      identity.push(packed(identityOf(schema, record)));
      entity.push(number);
      if (!withRows) continue;
      const before = line.length;
      for (const holder of listing.holdersOf(record)) forEachLine(holder, addRow);
      rowCount.push(line.length - before);
    }
    number++;
  }
  return { type, providers, files, provider, id, identity, entity, rowCount, file, line, asked };
}

/** Without the places of the rows, they serve only for `isSameResult`. */
export function columnsOf(run: Run, withRows = true): RecordColumns[] {
  return run.types.map((type) => typeColumns(run, type, withRows));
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
