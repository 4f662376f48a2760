import type { Values } from '../../model/record.ts';
import type { DateOrder, ReadOptions } from '../../model/source.ts';
import { partsOf, targetsOf } from '../columns/parts.ts';
import type { Layout } from '../columns/plan.ts';
import type { Table } from '../tables/table.ts';
import type { Failure } from '../values/coerce.ts';
import { type DateConventions, thisYear } from '../values/dates.ts';
import { assemblersFor, type OpenValues } from './assemble.ts';
import { type ColumnValues, readColumn } from './column-reader.ts';
import { inferConventions, zoneOf } from './date-conventions.ts';
import { furtherValues } from './further-values.ts';
import type { Log } from './log.ts';
import { createValidator } from './validation.ts';

export interface RowReader {
  /** A row's values, or undefined where it is set aside. */
  readonly valuesAt: (row: number) => Values | undefined;
  /** By line, the values with its second team and nationalities. It fills as the rows are read. */
  readonly further: ReadonlyMap<number, readonly Values[]>;
  readonly columnOf: (field: string) => ColumnValues | undefined;
  /** Of the first date column in which it matters. */
  readonly dateOrder: DateOrder | undefined;
}

/** Nobody younger is in a squad yet, so that last year's two digits in a birth mean the century before. */
const YOUNGEST = 2;

/** What a field says of its dates. A birthday is the same day in every zone, and a match with a score has been played. */
function conventionsOf(name: string, { rows }: Table, { schema, fields }: Layout): DateConventions {
  if (name === 'birth_date') return { timeZone: undefined, latestYear: thisYear() - YOUNGEST };
  const score = fields.get('home_score') ?? fields.get('score') ?? fields.get('own_score');
  const isPlayed =
    name === 'match_date' && score !== undefined && rows.some((row) => /\d/.test(row[score] ?? ''));
  return {
    needsDay: schema.needed.flat().includes(name),
    // The season in progress runs into next year.
    latestYear: isPlayed ? thisYear() + 1 : undefined,
  };
}

export function createRowReader(table: Table, layout: Layout, options: ReadOptions, log: Log): RowReader {
  const { schema, fields } = layout;
  const timeZone = zoneOf(options);
  const columns = targetsOf(schema).flatMap((field) => {
    const { name, kind } = field;
    const index = fields.get(name);
    if (index === undefined) return [];
    const dates: DateConventions =
      kind === 'date'
        ? {
            timeZone,
            ...inferConventions(table, index, options.dateOrder, log),
            ...conventionsOf(name, table, layout),
          }
        : { timeZone };
    const isBehindName = name === 'id' && index === fields.get(`${schema.type}_name`);
    const read = readColumn(table, { index, field, dates, isBehindName }, log);
    return { name, order: dates.order, isPart: partsOf(schema).some((part) => part.name === name), ...read };
  });
  const columnOf = (field: string) => columns.find(({ name }) => name === field);
  const valueColumns = columns.filter(({ name }) => name !== 'id' && name !== 'provider');
  const wholeColumns = valueColumns.filter(({ isPart }) => !isPart);
  const partColumns = valueColumns.filter(({ isPart }) => isPart);
  const ids = columnOf('id')?.values;
  const kickOffs = columnOf('match_date')?.times;
  const assemblers = assemblersFor(layout, options.team);
  const isUsable = createValidator(table, layout, log);

  const failures = new Map<number, Map<string, Failure>>();
  for (const column of valueColumns) {
    for (const [at, failure] of column.failures) {
      failures.set(at, (failures.get(at) ?? new Map<string, Failure>()).set(column.name, failure));
    }
  }

  const parts: OpenValues = {};
  const further = new Map<number, readonly Values[]>();
  function valuesAt(at: number): Values | undefined {
    const values: OpenValues = {};
    for (const column of wholeColumns) {
      const value = column.values[at];
      if (value !== undefined) values[column.name] = value;
    }
    if (kickOffs?.has(at)) values.kick_off ??= kickOffs.get(at);
    for (const column of partColumns) parts[column.name] = column.values[at];
    for (const assemble of assemblers) assemble(values, parts);
    const more = furtherValues(values, parts);
    if (more) further.set(table.lines[at] ?? 0, more);
    return isUsable(at, values, failures.get(at), ids?.[at] !== undefined) ? values : undefined;
  }

  return {
    valuesAt,
    further,
    columnOf,
    dateOrder: columns.find(({ order }) => order)?.order,
  };
}
