import type { TextColumn } from '../../model/column.ts';
import { type Values, valuesAt } from '../../model/row.ts';
import type { DateOrder, ReadOptions } from '../../model/source.ts';
import { partsOf, targetsOf } from '../columns/parts.ts';
import type { Layout } from '../columns/plan.ts';
import type { SourceTable } from '../tables/table.ts';
import type { Failure } from '../values/coerce.ts';
import { type DateConventions, thisYear } from '../values/dates.ts';
import { assemblersFor } from './assemble.ts';
import { type ColumnValues, readColumn } from './column-reader.ts';
import { inferConventions, zoneOf } from './date-conventions.ts';
import { furtherValues, hasFurtherValues } from './further-values.ts';
import type { Log } from './log.ts';
import { OpenRow } from './open-row.ts';
import { createValidator } from './validation.ts';

export interface RowReader {
  /** Puts a row's values together, and says whether it can be used. */
  readonly read: (row: number) => boolean;
  /** The values of the rows read so far, by field. */
  readonly fields: () => Map<string, TextColumn>;
  /** By line, the values with its second team and nationalities. It fills as the rows are read. */
  readonly further: ReadonlyMap<number, readonly Values[]>;
  readonly columnOf: (field: string) => ColumnValues | undefined;
  /** Of the first date column in which it matters. */
  readonly dateOrder: DateOrder | undefined;
}

/** Nobody younger is in a squad yet, so that last year's two digits in a birth mean the century before. */
const YOUNGEST = 2;

/** What a field says of its dates. A birthday is the same day in every zone, and a match with a score has been played. */
function conventionsOf(name: string, { rows }: SourceTable, { schema, fields }: Layout): DateConventions {
  if (name === 'birth_date') return { timeZone: undefined, latestYear: thisYear() - YOUNGEST };
  const score = fields.get('home_score') ?? fields.get('score') ?? fields.get('own_score');
  const isPlayed =
    name === 'match_date' && score !== undefined && rows.texts(score).some((cell) => /\d/.test(cell));
  return {
    needsDay: schema.needed.flat().includes(name),
    // The season in progress runs into next year.
    latestYear: isPlayed ? thisYear() + 1 : undefined,
  };
}

export function createRowReader(
  table: SourceTable,
  layout: Layout,
  options: ReadOptions,
  log: Log,
): RowReader {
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
    return { name, order: dates.order, ...read };
  });

  const columnOf = (field: string) => columns.find(({ name }) => name === field);
  const row = new OpenRow(
    columns.map(({ name, codes, texts }) => [name, { codes, texts }] as const),
    table.rows.length,
  );
  const others = new Set(['id', 'provider', ...partsOf(schema).map(({ name }) => name)]);
  const fieldColumns = () => new Map([...row.columns].filter(([name]) => !others.has(name)));
  const valuesOf = ({ at }: OpenRow) => valuesAt(row.columns, at, others);
  const failing = columns.filter(
    ({ name, failures }) => failures.size > 0 && name !== 'id' && name !== 'provider',
  );
  const dates = columnOf('match_date');
  const assemblers = assemblersFor(layout, options.team);
  const isUsable = createValidator(table, layout, valuesOf, log);
  const further = new Map<number, readonly Values[]>();
  const hasFurther = hasFurtherValues(row);

  function read(at: number): boolean {
    row.at = at;
    if (dates) row.fill('kick_off', dates.times.get(dates.codes[at]!));
    for (const assemble of assemblers) assemble(row);
    const more = hasFurther ? furtherValues(row, valuesOf) : undefined;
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
    fields: fieldColumns,
    further,
    columnOf,
    dateOrder: columns.find(({ order }) => order)?.order,
  };
}
