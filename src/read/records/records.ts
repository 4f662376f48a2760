import { textAt } from '../../model/column.ts';
import { ColumnRecord, type ProviderRecord } from '../../model/record.ts';
import { rowAt, type RowColumns, type SourceRow } from '../../model/row.ts';
import type { DateOrder, ReadOptions } from '../../model/source.ts';
import { headerFor, type Layout } from '../columns/plan.ts';
import { rowFlaw } from '../flaw.ts';
import { checkCellLengths } from '../tables/table.ts';
import type { Failure } from '../values/coerce.ts';
import { withFurtherRows } from '../rows/further-values.ts';
import type { Log } from '../rows/log.ts';
import { makeIds } from './made-ids.ts';
import { joinMovers } from './movers.ts';
import { originOf } from './origin.ts';
import { createRowReader } from '../rows/row-reader.ts';
import { RowsById } from './rows-by-id.ts';
import { falseId, strangerIn } from './shared-ids.ts';

export interface TableRecords {
  readonly records: readonly ProviderRecord[];
  readonly providers: readonly string[];
  readonly setAside: readonly SourceRow[];
  readonly dateOrder: DateOrder | undefined;
  readonly teamNames: ReadonlySet<string>;
}

const NO_ID: Failure = { check: 'no id', mend: 'Fill it in.' };

/** Reads a table's rows and gathers them into records. */
export function recordsOf(file: string, layout: Layout, options: ReadOptions, log: Log): TableRecords {
  const { table, schema, fields } = layout;
  checkCellLengths(table);
  const { headers, lines, rows } = table;
  const { read, row: openRow, further, columnOf, dateOrder } = createRowReader(layout, options, log);
  const ids = columnOf('id');
  const providers = options.provider === undefined ? columnOf('provider') : undefined;
  const origin = originOf(file, layout, options);
  const byProvider = new Map<string, RowsById>();
  const setAside: SourceRow[] = [];

  function withoutId(at: number, gathered: RowsById, { check, mend }: Failure): void {
    gathered.withoutId.push(at);
    const index = fields.get('id');
    if (index === undefined) return;
    const place = { line: lines[at], column: headers[index], value: rows.cell(at, index) };
    const consequence = 'so the row stands under an id made from its fields';
    log.flaw({ ...place, check: `${check}, ${consequence}`, mend, lost: 'value' });
  }

  lines.forEach((line, at) => {
    const flaw = table.flaws.get(line);
    if (flaw) log.flaw(flaw);
    const isUsable = flaw?.lost !== 'row' && read(at);
    const provider = providers ? textAt(providers, at) : layout.provider;
    if (isUsable && provider === undefined) {
      const column = headerFor(layout, 'provider');
      log.flaw(rowFlaw('no provider', 'Fill it in, or remove the row.', { line, column }));
    }
    if (!isUsable || provider === undefined) {
      setAside.push({ values: {}, origin, line, cells: rows.at(at) });
      return;
    }
    let gathered = byProvider.get(provider);
    if (!gathered) byProvider.set(provider, (gathered = new RowsById(providers ? undefined : lines.length)));
    const id = textAt(ids, at);
    if (id === undefined) withoutId(at, gathered, ids?.failures.get(ids.codes[at]!) ?? NO_ID);
    else gathered.add(id, at);
  });

  const cells = rows.columns.map(({ codes, texts }) => ({ codes, texts }));
  const columns: RowColumns = { origin, lines, cells, fields: openRow.fields() };
  const records: ProviderRecord[] = [];
  for (const [provider, gathered] of byProvider) {
    for (const repeated of gathered.repeated) {
      const record = new ColumnRecord(provider, gathered.ids[repeated]!, columns, gathered.rows[repeated]!);
      const failure = falseId(record, schema);
      const stranger = failure ? undefined : strangerIn(record, schema);
      if (stranger) log.flaw(stranger.flaw);
      if (!failure) continue;
      gathered.rows[repeated] = undefined;
      for (const at of record.places) withoutId(at, gathered, failure);
    }
    const places = new Map(gathered.withoutId.map((at) => [rowAt(columns, at), at]));
    const made = [...makeIds([...places.keys()], schema, log)].map(([id, rows]) => ({ provider, id, rows }));
    for (const { id, rows } of joinMovers(made)) for (const row of rows) gathered.add(id, places.get(row)!);
    gathered.rows.forEach((place, at) => {
      if (place === undefined) return;
      const record = new ColumnRecord(provider, gathered.ids[at]!, columns, place);
      const hasFurther = further.size > 0 && record.places.some((row) => further.has(lines[row]!));
      records.push(hasFurther ? withFurtherRows(record, further) : record);
    });
  }
  return {
    records,
    providers: byProvider.size > 0 || providers ? [...byProvider.keys()] : [layout.provider],
    setAside,
    dateOrder,
    teamNames: new Set(columnOf('team_name')?.texts.filter((name) => name !== undefined)),
  };
}
