import type { Values } from '../../model/record.ts';
import type { DateOrder, ReadOptions } from '../../model/source.ts';
import { partsOf, targetsOf } from '../columns/parts.ts';
import type { Layout } from '../columns/plan.ts';
import { Refusal } from '../flaw.ts';
import type { Table } from '../table.ts';
import { timeZoneOf } from '../values/dates.ts';
import { assemblersFor, type OpenValues } from './assemble.ts';
import { type CellReader, createCellReader, type Failure } from './cell-reader.ts';
import { inferDateOrder } from './date-order.ts';
import type { Log } from './log.ts';
import { createValidator } from './validation.ts';

export interface RowReader {
  /** A row's values, or undefined where it is set aside. */
  readonly values: (cells: string[], line: number) => Values | undefined;
  readonly id: CellReader | undefined;
  readonly provider: CellReader | undefined;
  /** Of the first date column in which it matters. */
  readonly dateOrder: DateOrder | undefined;
}

const YEAR_ALONE: Failure = { check: 'a year, not a full date', mend: 'Write it as YYYY-MM-DD.' };

function zoneOf({ timeZone }: ReadOptions): Intl.DateTimeFormat | undefined {
  if (timeZone === undefined) return undefined;
  const zone = timeZoneOf(timeZone);
  if (zone) return zone;
  throw new Refusal('not a time zone', 'Name one such as UTC or Europe/Madrid.', { value: timeZone });
}

export function createRowReader(table: Table, layout: Layout, options: ReadOptions, log: Log): RowReader {
  const { schema, fields } = layout;
  const timeZone = zoneOf(options);
  const columns = targetsOf(schema).flatMap((field) => {
    const { name, kind } = field;
    const index = fields.get(name);
    if (index === undefined) return [];
    const order = options.dateOrder ?? (kind === 'date' ? inferDateOrder(table, index, log) : undefined);
    return {
      name,
      order,
      isPart: partsOf(schema).some((part) => part.name === name),
      needsDay: kind === 'date' && schema.needed.flat().includes(name),
      read: createCellReader(table, index, field, { order: order ?? 'day-first', timeZone }, log),
    };
  });
  const valueColumns = columns.filter(({ name }) => name !== 'id' && name !== 'provider');
  const assemblers = assemblersFor((field) => fields.has(field));
  const isUsable = createValidator(layout, table.headers, log);

  const parts: OpenValues = {};
  function valuesOf(cells: string[], line: number): Values | undefined {
    const values: OpenValues = {};
    let failures: Map<string, Failure> | undefined;
    for (const { name, isPart, needsDay, read } of valueColumns) {
      const cell = read(cells, line);
      const failure = needsDay && cell.value?.length === 'YYYY'.length ? YEAR_ALONE : cell.failure;
      if (failure) (failures ??= new Map()).set(name, failure);
      if (isPart) parts[name] = cell.value;
      else if (cell.value !== undefined && !failure) values[name] = cell.value;
      if (cell.time !== undefined && name === 'match_date') values.kick_off = cell.time;
    }
    for (const assemble of assemblers) assemble(values, parts);
    return isUsable({ values, failures, cells, line }) ? values : undefined;
  }

  const readerOf = (field: string) => columns.find(({ name }) => name === field)?.read;
  return {
    values: valuesOf,
    id: readerOf('id'),
    provider: readerOf('provider'),
    dateOrder: columns.find(({ order }) => order)?.order,
  };
}
