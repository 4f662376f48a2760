import type { Values } from '../../model/record.ts';
import type { DateOrder, ReadOptions } from '../../model/source.ts';
import { partsOf, targetsOf } from '../columns/parts.ts';
import type { Layout } from '../columns/plan.ts';
import type { Table } from '../table.ts';
import type { Failure } from '../values/coerce.ts';
import { assemblersFor, type OpenValues } from './assemble.ts';
import { type ColumnValues, readColumn } from './column-reader.ts';
import { inferConventions, zoneOf } from './date-conventions.ts';
import type { Log } from './log.ts';
import { createValidator } from './validation.ts';

export interface RowReader {
  /** A row's values, or undefined where it is set aside. */
  readonly valuesAt: (row: number) => Values | undefined;
  readonly columnOf: (field: string) => ColumnValues | undefined;
  /** Of the first date column in which it matters. */
  readonly dateOrder: DateOrder | undefined;
}

export function createRowReader(table: Table, layout: Layout, options: ReadOptions, log: Log): RowReader {
  const { schema, fields } = layout;
  const timeZone = zoneOf(options);
  const columns = targetsOf(schema).flatMap((field) => {
    const { name, kind } = field;
    const index = fields.get(name);
    if (index === undefined) return [];
    const dates = kind === 'date' ? inferConventions(table, index, options.dateOrder, log) : {};
    const needsDay = schema.needed.flat().includes(name);
    const read = readColumn(table, index, field, { ...dates, timeZone, needsDay }, log);
    return { name, order: dates.order, isPart: partsOf(schema).some((part) => part.name === name), ...read };
  });
  const columnOf = (field: string) => columns.find(({ name }) => name === field);
  const valueColumns = columns.filter(({ name }) => name !== 'id' && name !== 'provider');
  const wholeColumns = valueColumns.filter(({ isPart }) => !isPart);
  const partColumns = valueColumns.filter(({ isPart }) => isPart);
  const kickOffs = columnOf('match_date')?.times;
  const assemblers = assemblersFor((field) => fields.has(field));
  const isUsable = createValidator(table, layout, log);

  const failures = new Map<number, Map<string, Failure>>();
  for (const column of valueColumns) {
    for (const [at, failure] of column.failures) {
      failures.set(at, (failures.get(at) ?? new Map<string, Failure>()).set(column.name, failure));
    }
  }

  const parts: OpenValues = {};
  function valuesAt(at: number): Values | undefined {
    const values: OpenValues = {};
    for (const column of wholeColumns) {
      const value = column.values[at];
      if (value !== undefined) values[column.name] = value;
    }
    if (kickOffs?.has(at)) values.kick_off ??= kickOffs.get(at);
    for (const column of partColumns) parts[column.name] = column.values[at];
    for (const assemble of assemblers) assemble(values, parts);
    return isUsable(at, values, failures.get(at)) ? values : undefined;
  }

  return {
    valuesAt,
    columnOf,
    dateOrder: columns.find(({ order }) => order)?.order,
  };
}
