import { withParts } from '../columns/parts.ts';
import type { Layout } from '../columns/plan.ts';
import type { Failure } from '../values/coerce.ts';
import type { Log } from './log.ts';
import type { OpenRow } from './open-row.ts';

/** What spreadsheets and sites call the sums under a table. */
const TOTAL = /^((squad|opponent|grand|team) )?(totals?|totale|totaux|gesamt|summe|sum|average):?$/i;

/** By field, the cells of one row that could not be read. */
type Failures = ReadonlyMap<string, Failure>;

function hasAny(names: readonly string[], row: OpenRow): boolean {
  for (const name of names) if (row.get(name) !== undefined) return true;
  return false;
}

/** Holds rows to the schema. The function logs all that is wrong with a row, and says whether it can be used. */
export function createValidator({ table, schema, fields }: Layout, log: Log) {
  const { headers, rows, lines } = table;
  const { needed, checks = [] } = schema;
  const nameField = `${schema.type}_name`;

  /** At the column of the first of these fields, or of their parts, that has one. */
  function tell(at: number, names: readonly string[], failure: Failure, lost: 'row' | 'value'): void {
    const source = withParts(schema, names).find((name) => fields.has(name));
    const index = fields.get(source ?? '') ?? -1;
    const value = index < 0 ? undefined : rows.cell(at, index);
    log.flaw({ line: lines[at], column: headers[index], value, ...failure, lost });
  }

  function tellFailures(row: OpenRow, failures: Failures): void {
    for (const [name, failure] of failures) {
      const isMissed = needed.some((names) => names.includes(name) && !hasAny(names, row));
      tell(row.at, [name], failure, isMissed ? 'row' : 'value');
    }
  }

  function tellMissing(at: number, names: readonly string[], failures: Failures | undefined): void {
    if (names.some((name) => failures?.has(name))) return;
    const check = `no ${(names.at(-1) ?? '').replaceAll('_', ' ')}`;
    tell(at, names, { check, mend: 'Fill it in, or remove the row.' }, 'row');
  }

  /** There is a club called Total. Unlike a sum, it has more to say of itself, or other clubs after it. */
  function isTotal(row: OpenRow): boolean {
    const name = row.get(nameField) ?? '';
    if (!TOTAL.test(name)) return false;
    if (schema.type !== 'team' || name.includes(' ')) return true;
    const column = fields.get(nameField) ?? -1;
    const isLast = row.at + 1 === rows.length || TOTAL.test(rows.cell(row.at + 1, column).trim());
    return isLast && Object.keys(row.values()).length === 1;
  }

  return (row: OpenRow, failures: Failures | undefined): boolean => {
    const { at } = row;
    let isUsable = true;
    if (failures) tellFailures(row, failures);
    for (const names of needed) {
      if (hasAny(names, row)) continue;
      isUsable = false;
      tellMissing(at, names, failures);
    }
    for (const { title, fields: checked, passes } of checks) {
      if (passes(row.values())) continue;
      isUsable = false;
      const filled = checked.filter((name) => row.get(name) !== undefined);
      tell(at, filled, { check: `fails the check "${title}"`, mend: 'Correct the row.' }, 'row');
    }
    if (row.get('id') !== undefined || !isTotal(row)) return isUsable;
    tell(at, [nameField], { check: `a total, not a ${schema.type}`, mend: 'Remove the row.' }, 'row');
    return false;
  };
}
