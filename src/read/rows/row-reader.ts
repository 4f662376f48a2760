import type { Values } from '../../model/row.ts';
import type { ReadOptions } from '../../model/source.ts';
import { partsOf, targetsOf } from '../columns/parts.ts';
import type { Layout } from '../columns/plan.ts';
import type { Failure } from '../values/coerce.ts';
import type { DateConventions } from '../values/dates.ts';
import { assemblersFor } from './assemble.ts';
import { readColumn } from './column-reader.ts';
import { dateConventionsOf, zoneOf } from './date-conventions.ts';
import { furtherValues, hasFurtherValues } from './further-values.ts';
import type { Log } from './log.ts';
import { OpenRow } from './open-row.ts';
import { createValidator } from './validation.ts';

export function createRowReader(layout: Layout, options: ReadOptions, log: Log) {
  const { table, schema, fields } = layout;
  const timeZone = zoneOf(options);
  const columns = targetsOf(schema).flatMap((field) => {
    const { name, kind } = field;
    if (!fields.has(name)) return [];
    const dates: DateConventions = {
      timeZone,
      ...(kind === 'date' && dateConventionsOf(layout, name, options.dateOrder, log)),
    };
    return { name, order: dates.order, ...readColumn(layout, field, dates, log) };
  });

  const columnOf = (field: string) => columns.find(({ name }) => name === field);
  const row = new OpenRow(
    columns.map(({ name, codes, texts }) => [name, { codes, texts }] as const),
    table.rows.length,
    new Set(['id', 'provider', ...partsOf(schema).map(({ name }) => name)]),
  );
  const failing = columns.filter(
    ({ name, failures }) => failures.size > 0 && name !== 'id' && name !== 'provider',
  );
  const dates = columnOf('match_date');
  const assemblers = assemblersFor(layout, options.team);
  const isUsable = createValidator(layout, log);
  const further = new Map<number, readonly Values[]>();
  const hasFurther = hasFurtherValues(row);

  /** Puts a row's values together, and says whether it can be used. */
  function read(at: number): boolean {
    row.at = at;
    if (dates) row.fill('kick_off', dates.times.get(dates.codes[at]!));
    for (const assemble of assemblers) assemble(row);
    const more = hasFurther ? furtherValues(row) : undefined;
    if (more?.length) further.set(table.lines[at]!, more);
    let failures: Map<string, Failure> | undefined;
    for (const { name, codes, failures: own } of failing) {
      const failure = own.get(codes[at]!);
      if (failure) (failures ??= new Map()).set(name, failure);
    }
    return isUsable(row, failures);
  }

  return {
    read,
    row,
    /** By line, the values with its second team and nationalities. It fills as the rows are read. */
    further,
    columnOf,
    /** Of the first date column in which it matters. */
    dateOrder: columns.find(({ order }) => order)?.order,
  };
}
