import type { Origin, ProviderRecord, SourceRow } from '../../model/record.ts';
import type { DateOrder, ReadOptions } from '../../model/source.ts';
import type { Layout } from '../columns/plan.ts';
import type { Table } from '../tables/table.ts';
import type { Failure } from '../values/coerce.ts';
import { withFurtherRows } from '../rows/further-values.ts';
import type { Log } from '../rows/log.ts';
import { makeIds } from './made-ids.ts';
import { joinMovers } from './movers.ts';
import { createRowReader } from '../rows/row-reader.ts';
import { falseId, strangerAmong } from './shared-ids.ts';

export interface TableRecords {
  readonly records: readonly OpenRecord[];
  readonly providers: readonly string[];
  readonly setAside: readonly SourceRow[];
  readonly dateOrder: DateOrder | undefined;
  readonly teamNames: ReadonlySet<string>;
}

interface OpenRecord extends ProviderRecord {
  rows: SourceRow[];
}

/** One provider's rows, as they are gathered. */
interface Gathered {
  readonly byId: Map<string, OpenRecord>;
  /** The records with several rows. */
  readonly repeated: OpenRecord[];
  readonly withoutId: SourceRow[];
}

const NO_ID: Failure = { check: 'no id', mend: 'Fill it in.' };

function gather({ byId, repeated }: Gathered, provider: string, id: string, row: SourceRow): void {
  const record = byId.get(id);
  if (!record) byId.set(id, { provider, id, rows: [row] });
  else if (record.rows.push(row) === 2) repeated.push(record);
}

/** Reads a table's rows and gathers them into records. */
export function recordsOf(
  file: string,
  table: Table,
  layout: Layout,
  options: ReadOptions,
  log: Log,
): TableRecords {
  const { schema, fields } = layout;
  const { valuesAt, further, columnOf, dateOrder } = createRowReader(table, layout, options, log);
  const ids = columnOf('id');
  const providers = options.provider === undefined ? columnOf('provider') : undefined;
  const origin: Origin = { file, headers: table.headers };
  const byProvider = new Map<string, Gathered>();
  const setAside: SourceRow[] = [];

  function withoutId(row: SourceRow, gathered: Gathered, { check, mend }: Failure): void {
    gathered.withoutId.push(row);
    const index = fields.get('id');
    if (index === undefined) return;
    const place = { line: row.line, column: table.headers[index], value: row.cells[index] };
    const consequence = 'so the row stands under an id made from its fields';
    log.flaw({ ...place, check: `${check}, ${consequence}`, mend, lost: 'value' });
  }

  table.rows.forEach((cells, at) => {
    const line = table.lines[at] ?? 0;
    const flaw = table.flaws.get(line);
    if (flaw) log.flaw(flaw);
    const values = flaw?.lost === 'row' ? undefined : valuesAt(at);
    const provider = providers ? providers.values[at] : layout.provider;
    if (values && provider === undefined) {
      const column = table.headers[fields.get('provider') ?? -1];
      log.flaw({ line, column, check: 'no provider', mend: 'Fill it in, or remove the row.', lost: 'row' });
    }
    if (!values || provider === undefined) {
      setAside.push({ values: {}, origin, line, cells });
      return;
    }
    let gathered = byProvider.get(provider);
    if (!gathered) byProvider.set(provider, (gathered = { byId: new Map(), repeated: [], withoutId: [] }));
    const row = { values, origin, line, cells };
    const id = ids?.values[at];
    if (id === undefined) withoutId(row, gathered, ids?.failures.get(at) ?? NO_ID);
    else gather(gathered, provider, id, row);
  });

  const records = [...byProvider].map(([provider, gathered]) => {
    for (const record of gathered.repeated) {
      const failure = falseId(record, schema);
      const stranger = failure ? undefined : strangerAmong(record.id, record.rows, schema);
      if (stranger) log.flaw(stranger.flaw);
      if (!failure) continue;
      gathered.byId.delete(record.id);
      for (const row of record.rows) withoutId(row, gathered, failure);
    }
    const made = Array.from(makeIds(gathered.withoutId, schema, log), ([id, rows]) => ({
      provider,
      id,
      rows,
    }));
    for (const { id, rows } of joinMovers(made)) {
      for (const row of rows) gather(gathered, provider, id, row);
    }
    const own = [...gathered.byId.values()];
    if (further.size > 0) for (const record of own) record.rows = withFurtherRows(record.rows, further);
    return own;
  });
  return {
    records: ([] as OpenRecord[]).concat(...records),
    providers: byProvider.size > 0 || providers ? [...byProvider.keys()] : [layout.provider],
    setAside,
    dateOrder,
    teamNames: columnOf('team_name')?.distinct() ?? new Set(),
  };
}
