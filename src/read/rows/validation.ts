import type { Values } from '../../model/record.ts';
import { partsOf } from '../columns/parts.ts';
import type { Layout } from '../columns/plan.ts';
import type { Failure } from './cell-reader.ts';
import type { Log } from './log.ts';

/** What spreadsheets and sites call the sums under a table. */
const TOTAL = /^((squad|opponent|grand|team) )?(totals?|totale|totaux|gesamt|summe|sum|average):?$/i;

/** A row as it was read: its values, and by field the cells that could not be. */
export interface ReadRow {
  readonly values: Values;
  readonly failures: ReadonlyMap<string, Failure> | undefined;
  readonly cells: readonly string[];
  readonly line: number;
}

/** Holds rows to the schema. The function logs all that is wrong with a row, and says whether it can be used. */
export function createValidator({ schema, fields }: Layout, headers: readonly string[], log: Log) {
  const { needed, checks = [] } = schema;
  const nameField = `${schema.type}_name`;

  /** At the column of the first of these fields, or of their parts, that has one. */
  function tell(
    { cells, line }: ReadRow,
    names: readonly string[],
    failure: Failure,
    lost: 'row' | 'value',
  ): void {
    const parts = partsOf(schema).filter(({ gives }) => names.some((name) => gives.includes(name)));
    const source = [...names, ...parts.map(({ name }) => name)].find((name) => fields.has(name));
    const index = fields.get(source ?? '') ?? -1;
    log.flaw({ line, column: headers[index], value: cells[index], ...failure, lost });
  }

  function isMet(names: readonly string[], values: Values): boolean {
    for (const name of names) if (values[name] !== undefined) return true;
    return false;
  }

  return (row: ReadRow): boolean => {
    const { values, failures } = row;
    let isUsable = true;
    failures?.forEach((failure, name) => {
      const isMissed = needed.some((names) => names.includes(name) && !isMet(names, values));
      tell(row, [name], failure, isMissed ? 'row' : 'value');
    });
    for (const names of needed) {
      if (isMet(names, values)) continue;
      isUsable = false;
      if (names.some((name) => failures?.has(name))) continue;
      const check = `no ${(names.at(-1) ?? '').replaceAll('_', ' ')}`;
      tell(row, names, { check, mend: 'Fill it in, or remove the row.' }, 'row');
    }
    for (const { title, fields: checked, passes } of checks) {
      if (passes(values)) continue;
      isUsable = false;
      const filled = checked.filter((name) => values[name] !== undefined);
      tell(row, filled, { check: `fails the check "${title}"`, mend: 'Correct the row.' }, 'row');
    }
    if (!TOTAL.test(values[nameField] ?? '')) return isUsable;
    tell(row, [nameField], { check: `a total, not a ${schema.type}`, mend: 'Remove the row.' }, 'row');
    return false;
  };
}
