import type { Origin, ProviderRecord, SourceRow } from '../../model/record.ts';
import type { DateOrder, ReadOptions } from '../../model/source.ts';
import type { Layout } from '../columns/plan.ts';
import type { Table } from '../table.ts';
import { mayBePlaceholderId } from '../values/coerce.ts';
import { type Failure, PLACEHOLDER } from './cell-reader.ts';
import type { Log } from './log.ts';
import { keyOfValues, makeIds } from './made-ids.ts';
import { createRowReader } from './row-reader.ts';

export interface TableRecords {
  readonly records: readonly OpenRecord[];
  readonly providers: readonly string[];
  readonly setAside: readonly SourceRow[];
  readonly dateOrder: DateOrder | undefined;
}

interface OpenRecord extends ProviderRecord {
  rows: SourceRow[];
}

/** One provider's rows, as they are gathered. */
interface Gathered {
  readonly byId: Map<string, OpenRecord>;
  readonly withoutId: SourceRow[];
}

const NO_ID: Failure = { check: 'no id', mend: 'Fill it in.' };

/** Reads a table's rows and gathers them into records. */
export function recordsOf(
  file: string,
  table: Table,
  layout: Layout,
  options: ReadOptions,
  log: Log,
): TableRecords {
  const { schema, fields } = layout;
  const reader = createRowReader(table, layout, options, log);
  const origin: Origin = { file, headers: table.headers };
  const idIndex = fields.get('id') ?? -1;
  const providerOf = options.provider === undefined ? reader.provider : undefined;
  const byProvider = new Map<string, Gathered>();
  const setAside: SourceRow[] = [];

  function withoutId(row: SourceRow, gathered: Gathered, failure?: Failure): void {
    gathered.withoutId.push(row);
    if (!failure) return;
    const place = { line: row.line, column: table.headers[idIndex], value: row.cells[idIndex] };
    log.flaw({
      ...place,
      check: `${failure.check}, so the row stands under an id made from its fields`,
      mend: failure.mend,
      lost: 'value',
    });
  }

  table.rows.forEach((cells, at) => {
    const line = table.lines[at] ?? 0;
    const flaw = table.flaws.get(line);
    if (flaw) log.flaw(flaw);
    const values = flaw?.lost === 'row' ? undefined : reader.values(cells, line);
    const provider = providerOf ? providerOf(cells, line).value : layout.provider;
    if (values && provider === undefined) {
      const column = table.headers[fields.get('provider') ?? -1];
      log.flaw({ line, column, check: 'no provider', mend: 'Fill it in, or remove the row.', lost: 'row' });
    }
    if (!values || provider === undefined) {
      setAside.push({ values: {}, origin, line, cells });
      return;
    }
    let gathered = byProvider.get(provider);
    if (!gathered) byProvider.set(provider, (gathered = { byId: new Map(), withoutId: [] }));
    const row = { values, origin, line, cells };
    const id = reader.id?.(cells, line);
    if (id?.value === undefined) withoutId(row, gathered, id && (id.failure ?? NO_ID));
    else {
      const record = gathered.byId.get(id.value);
      if (record) record.rows.push(row);
      else gathered.byId.set(id.value, { provider, id: id.value, rows: [row] });
    }
  });

  const records: OpenRecord[] = [];
  const naming = schema.needed.flat();
  for (const [provider, gathered] of byProvider) {
    for (const record of gathered.byId.values()) {
      const { id, rows } = record;
      const isPlaceholder =
        rows.length > 1 &&
        mayBePlaceholderId(id) &&
        new Set(rows.map(({ values }) => keyOfValues(values, naming))).size > 1;
      if (isPlaceholder) for (const row of rows) withoutId(row, gathered, PLACEHOLDER);
      else records.push(record);
    }
    for (const [id, rows] of makeIds(gathered.withoutId, schema, log)) records.push({ provider, id, rows });
  }
  const providers = byProvider.size > 0 || providerOf ? [...byProvider.keys()] : [layout.provider];
  return { records, providers, setAside, dateOrder: reader.dateOrder };
}
