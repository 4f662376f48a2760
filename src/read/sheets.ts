/** Which of a file's tables to read: the sheets of a workbook, or the lists in JSON. */
import type { Plan, PlanContext } from './columns/plan.ts';
import { type Flaw, note } from './flaw.ts';
import type { Table } from './table.ts';

/** Offered beside a file's own sheets. Each is then read like a file in an archive. */
export const ALL_SHEETS = 'All sheets';

export interface Sheet {
  readonly table: Table;
  readonly plan: Plan;
}

export function isUsable({ plan }: Sheet): boolean {
  return !plan.flaws.some(({ lost }) => lost === 'file');
}

/** The sheet that can be read, says what it lists, is of the type wanted, and else lists the most detailed type. */
export function bestOf(
  sheets: readonly Sheet[],
  { schemas, wanted, options }: PlanContext,
): Sheet | undefined {
  const merits = (sheet: Sheet) => [
    Number(isUsable(sheet)),
    Number(sheet.table.rows.length > 0),
    Number(sheet.plan.isSure),
    Number(sheet.plan.schema.type === (options.type ?? wanted)),
    schemas.indexOf(sheet.plan.schema),
    isUsable(sheet) && options.type === undefined ? 0 : sheet.plan.fields.size,
  ];
  const compare = (a: number[], b: number[]) => b.map((merit, at) => merit - (a[at] ?? 0)).find(Boolean) ?? 0;
  return sheets.toSorted((a, b) => compare(merits(a), merits(b)))[0];
}

export function unreadSheets(sheets: readonly Sheet[], chosen: Sheet): Flaw[] {
  const isLike = ({ plan }: Sheet) => plan.isSure || plan.fields.size === chosen.plan.fields.size;
  const others = sheets.filter((sheet) => sheet !== chosen && isUsable(sheet) && isLike(sheet));
  if (others.length === 0) return [];
  const names = others.map(({ table }) => `"${table.name}"`).join(', ');
  return [
    note(`only "${chosen.table.name}" was read, not ${names}`, `Choose another sheet, or "${ALL_SHEETS}".`),
  ];
}
