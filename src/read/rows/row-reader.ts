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

export interface RowReader {
  /** A row's values, or undefined where it is set aside. */
  readonly values: (cells: string[], line: number) => Values | undefined;
  readonly id: CellReader | undefined;
  readonly provider: CellReader | undefined;
  readonly dateOrder: DateOrder | undefined;
}

const YEAR_ALONE: Failure = { check: 'a year, not a full date', mend: 'Write it as YYYY-MM-DD.' };

/** What spreadsheets and sites call the sums under a table. */
const TOTAL = /^((squad|opponent|grand|team) )?(totals?|totale|totaux|gesamt|summe|sum|average):?$/i;

function zoneOf({ timeZone }: ReadOptions): Intl.DateTimeFormat | undefined {
  if (timeZone === undefined) return undefined;
  const zone = timeZoneOf(timeZone);
  if (zone) return zone;
  throw new Refusal('not a time zone', 'Name one such as UTC or Europe/Madrid.', { value: timeZone });
}

/** Reads rows by a plan, and holds them to the schema: coercion, needed fields, and checks across columns. */
export async function createRowReader(
  table: Table,
  { schema, fields }: Layout,
  options: ReadOptions,
  log: Log,
): Promise<RowReader> {
  const timeZone = zoneOf(options);
  const partNames = new Set(partsOf(schema).map(({ name }) => name));
  const needed = new Set(schema.needed.flat());
  const all: { name: string; isPart: boolean; needsDay: boolean; read: CellReader }[] = [];
  let dateOrder = options.dateOrder;
  for (const field of targetsOf(schema)) {
    const index = fields.get(field.name);
    if (index === undefined) continue;
    const order =
      options.dateOrder ?? (field.kind === 'date' ? inferDateOrder(table, index, log) : undefined);
    dateOrder ??= order;
    const read = await createCellReader(table, index, field, { order: order ?? 'day-first', timeZone }, log);
    all.push({
      name: field.name,
      isPart: partNames.has(field.name),
      needsDay: field.kind === 'date' && needed.has(field.name),
      read,
    });
  }
  const readers = all.filter(({ name }) => name !== 'id' && name !== 'provider');
  const assemblers = assemblersFor((field) => fields.has(field));
  const nameField = `${schema.type}_name`;

  function placeOf(names: readonly string[], cells: readonly string[], line: number) {
    const sources = [
      ...names,
      ...partsOf(schema)
        .filter(({ gives }) => names.some((name) => gives.includes(name)))
        .map(({ name }) => name),
    ];
    const index = sources.map((name) => fields.get(name)).find((found) => found !== undefined) ?? -1;
    return { line, column: table.headers[index], value: cells[index] };
  }

  /** Tells every failure of a row, and returns whether the row can still be used. */
  function report(
    values: Values,
    failures: ReadonlyMap<string, Failure>,
    cells: readonly string[],
    line: number,
  ): boolean {
    const unmet = schema.needed.filter((names) => names.every((name) => values[name] === undefined));
    for (const [name, failure] of failures) {
      log.flaw({
        ...placeOf([name], cells, line),
        ...failure,
        lost: unmet.flat().includes(name) ? 'row' : 'value',
      });
    }
    for (const names of unmet.filter((group) => !group.some((name) => failures.has(name)))) {
      const check = `no ${(names.at(-1) ?? '').replaceAll('_', ' ')}`;
      log.flaw({
        ...placeOf(names, cells, line),
        check,
        mend: 'Fill it in, or remove the row.',
        lost: 'row',
      });
    }
    return unmet.length === 0;
  }

  function passesChecks(values: Values, cells: readonly string[], line: number): boolean {
    let passes = true;
    for (const check of schema.checks ?? []) {
      if (check.passes(values)) continue;
      const place = placeOf(
        check.fields.filter((name) => values[name] !== undefined),
        cells,
        line,
      );
      log.flaw({
        ...place,
        check: `fails the check "${check.title}"`,
        mend: 'Correct the row.',
        lost: 'row',
      });
      passes = false;
    }
    const name = values[nameField];
    if (name === undefined || !TOTAL.test(name)) return passes;
    log.flaw({
      ...placeOf([nameField], cells, line),
      check: `a total, not a ${schema.type}`,
      mend: 'Remove the row.',
      lost: 'row',
    });
    return false;
  }

  const parts: OpenValues = {};
  function valuesOf(cells: string[], line: number): Values | undefined {
    const values: OpenValues = {};
    let failures: Map<string, Failure> | undefined;
    for (const { name, isPart, needsDay, read } of readers) {
      const cell = read(cells, line);
      const failure = needsDay && cell.value?.length === 4 ? YEAR_ALONE : cell.failure;
      if (failure) (failures ??= new Map()).set(name, failure);
      if (isPart) parts[name] = cell.value;
      else if (cell.value !== undefined && !failure) values[name] = cell.value;
      if (cell.time !== undefined && name === 'match_date') values.kick_off = cell.time;
    }
    for (const assemble of assemblers) assemble(values, parts);
    const isSound =
      !failures && schema.needed.every((names) => names.some((name) => values[name] !== undefined));
    const isUsable = isSound || report(values, failures ?? new Map(), cells, line);
    return passesChecks(values, cells, line) && isUsable ? values : undefined;
  }

  const readerOf = (field: string) => all.find(({ name }) => name === field)?.read;
  return { values: valuesOf, id: readerOf('id'), provider: readerOf('provider'), dateOrder };
}
