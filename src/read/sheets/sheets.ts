/** Which of a file's tables to read: of a workbook's sheets one, and so of lists that do not tell what they hold. */
import type { ReadOptions } from '../../model/source.ts';
import type { PlanContext } from '../columns/guess.ts';
import { isReadable, planTable, type Sheet } from '../columns/plan.ts';
import { type Flaw, note } from '../flaw.ts';
import type { SourceTable } from '../tables/table.ts';

/** Offered beside a file's own sheets. Each is then read like a file in an archive. */
export const ALL_SHEETS = 'All sheets';

/** What is read of a file. Corrections of columns are for the main sheet. */
export interface Choice {
  readonly main: Sheet;
  /** Those of other types. */
  readonly further: readonly Sheet[];
  readonly notes: readonly Flaw[];
}

export function withoutCorrections(context: PlanContext): PlanContext {
  return { ...context, options: { ...context.options, columns: undefined } };
}

/** Whether a table has a column that the analyst has corrected, if there is any such. */
export function isCorrectedIn({ headers }: SourceTable, { columns = {} }: ReadOptions): boolean {
  const corrected = Object.keys(columns).map((header) => header.trim().toLowerCase());
  return corrected.length === 0 || headers.some((header) => corrected.includes(header.toLowerCase()));
}

/** The sheet that can be read, says what it lists, is of the type wanted, and else lists the most detailed type. */
function bestOf(sheets: readonly Sheet[], { schemas, wanted, options }: PlanContext): Sheet | undefined {
  const merits = (sheet: Sheet) => [
    Number(sheet.table.placement !== 'aside'),
    Number(isReadable(sheet)),
    Number(sheet.table.rows.length > 0),
    Number(sheet.table.placement === undefined),
    Number(sheet.isSure),
    Number(sheet.schema.type === (options.type ?? wanted)),
    schemas.indexOf(sheet.schema),
    isReadable(sheet) && options.type === undefined ? 0 : sheet.fields.size,
  ];
  const compare = (a: number[], b: number[]) => b.map((merit, at) => merit - (a[at] ?? 0)).find(Boolean) ?? 0;
  return sheets.toSorted((a, b) => compare(merits(a), merits(b)))[0];
}

/** The best sheet. It is chosen without the corrections of columns, which so cannot bring up another. */
export function chooseSheet(tables: readonly SourceTable[], context: PlanContext): Choice | undefined {
  const { options } = context;
  const corrected = tables.filter((table) => isCorrectedIn(table, options));
  const sheets = tables.map((table) =>
    planTable(table, tables.length > 1 ? withoutCorrections(context) : context),
  );
  const offered = corrected.length > 0 ? sheets.filter(({ table }) => corrected.includes(table)) : sheets;
  const best = bestOf(offered, context);
  if (!best) return undefined;
  const isLike = ({ table, isSure, fields }: Sheet) =>
    !table.placement && (isSure || fields.size === best.fields.size);
  const unread = sheets.filter((sheet) => sheet !== best && isReadable(sheet) && isLike(sheet));
  return {
    main: options.columns && tables.length > 1 ? planTable(best.table, context) : best,
    further: [],
    notes: noteOnUnread(unread, best),
  };
}

export function noteOnUnread(others: readonly Sheet[], chosen: Sheet): Flaw[] {
  if (others.length === 0) return [];
  const names = others.map(({ table }) => `"${table.name}"`).join(', ');
  return [
    note(`only "${chosen.table.name}" was read, not ${names}`, `Choose another sheet, or "${ALL_SHEETS}".`),
  ];
}
