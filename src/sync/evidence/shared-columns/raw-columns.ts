// The files' own columns, as the providers wrote them.
import { memoise } from '../../../model/collections.ts';
import { textAt } from '../../../model/column.ts';
import { compareText } from '../../../model/order.ts';
import { ColumnRecord, type Origin, type ProviderRecord } from '../../../model/record.ts';
import type { RecordTable } from '../../columns/record-table.ts';

/** One provider's column, in all its files that have the header. */
export class RawColumn {
  readonly header: string;
  /** What it was read as, if anything. */
  readonly field: string | undefined;
  readonly places = new Map<Origin, number>();

  constructor(header: string, field: string | undefined) {
    this.header = header;
    this.field = field;
  }

  get isOwnId(): boolean {
    return this.field === 'id';
  }

  /** A record's cell in each of its lines, but for the empty ones. */
  cellsOf(record: ProviderRecord): string[] {
    const cells = this.#written(record);
    // The id is as it was repaired. A row that has none stands under one made from its fields, which is no evidence.
    return this.isOwnId && cells.length > 0 ? [record.id] : cells;
  }

  #written(record: ProviderRecord): string[] {
    const cells: string[] = [];
    if (record instanceof ColumnRecord) {
      const column = record.table.cells[this.places.get(record.table.origin) ?? -1];
      for (const row of record.places) {
        const cell = textAt(column, row);
        if (cell) cells.push(cell);
      }
    } else {
      for (const row of record.rows) {
        const cell = row.isFurther ? undefined : row.cells[this.places.get(row.origin) ?? -1];
        if (cell) cells.push(cell);
      }
    }
    return cells;
  }
}

function addOrigins(record: ProviderRecord, origins: Set<Origin>): void {
  if (record instanceof ColumnRecord) origins.add(record.table.origin);
  else for (const { origin } of record.rows) origins.add(origin);
}

/** Of all providers. A team that only a player's row names has that row, whose cells are not about the team. */
export function originsOf({ fields, records }: RecordTable, type: string): Origin[] {
  const origins = new Set(fields.tables.map(({ origin }) => origin));
  for (const record of fields.others) addOrigins(records[record]!, origins);
  return [...origins].filter((origin) => origin.type === type);
}

/** A provider's columns in the order of their headers, without those that the analyst left unused. */
export function rawColumnsOf(table: RecordTable, provider: number, type: string): RawColumn[] {
  const origins = new Set<Origin>();
  const start = table.starts[provider]!;
  for (let record = start; record < start + table.sizes[provider]!; record++)
    addOrigins(table.records[record]!, origins);
  const columns = new Map<string, RawColumn>();
  for (const origin of origins) {
    if (origin.type !== type) continue;
    const earlier = memoise<string, { count: number }>(() => ({ count: 0 }));
    origin.headers.forEach((header, place) => {
      const field = origin.fields?.[place];
      if (field === null || header === '') return;
      const key = [header, field, earlier(header).count++].join('\n');
      if (!columns.has(key)) columns.set(key, new RawColumn(header, field));
      columns.get(key)!.places.set(origin, place);
    });
  }
  return [...columns].sort(([x], [y]) => compareText(x, y)).map(([, column]) => column);
}
