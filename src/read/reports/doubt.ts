/** Says so where few of a table's rows could be used, with the column that would more likely serve. */
import { groupBy } from '../../model/collections.ts';
import type { SourceRow } from '../../model/record.ts';
import type { Doubt, ReadOptions } from '../../model/source.ts';
import { count, figure } from '../../model/wording.ts';
import { columnsOf, fillOf, holds, shareOf } from '../columns/column.ts';
import { looksLikePerson } from '../columns/looks.ts';
import { targetsOf } from '../columns/parts.ts';
import type { Sheet } from '../columns/plan.ts';
import type { Flaw } from '../flaw.ts';
import { plainTable } from '../tables/table.ts';
import { otherOrder } from '../values/dates.ts';

/** Under this share of usable rows, the reading is likelier at fault than the rows are. */
const USUAL_SHARE = 2 / 3;

/** A note or two under a short table are no cause for doubt. */
const FEWEST_LOST = 4;

export type Mend = Pick<Doubt, 'mend' | 'correction'>;

/** An unused column that has, in the rows that were set aside, what the failing one lacks. */
function betterColumn(sheet: Sheet, lost: readonly SourceRow[], failing = ''): Mend | undefined {
  const { table, schema, fields } = sheet;
  const index = table.headers.indexOf(failing);
  const field = targetsOf(schema).find(({ name }) => fields.get(name) === index);
  if (!field) return undefined;
  const used = new Set(fields.values());
  const rows = lost.map(({ cells }) => cells);
  const fitting = columnsOf(plainTable('', table.headers, rows)).filter(
    (column) => !used.has(column.index) && fillOf(column) > USUAL_SHARE && holds(column, field.kind),
  );
  const best =
    field.name === 'player_name'
      ? fitting.find((column) => shareOf(column, looksLikePerson) > 0.5)
      : fitting[0];
  if (!best) return undefined;
  return {
    mend: `The column ${best.header} is likelier to hold it: read that as ${field.name}.`,
    correction: { columns: { [best.header]: field.name } },
  };
}

export function doubtAbout(
  sheet: Sheet,
  lost: readonly SourceRow[],
  flaws: readonly Flaw[],
  { dateOrder }: ReadOptions,
): Omit<Doubt, 'file'> | undefined {
  const { length } = sheet.table.rows;
  if (lost.length < FEWEST_LOST || length - lost.length >= length * USUAL_SHARE) return undefined;
  const causes = groupBy(
    flaws.filter((flaw) => flaw.lost === 'row'),
    ({ column, check }) => `${column ?? ''} ${check}`,
  );
  const [commonest = []] = [...causes.values()].sort((a, b) => b.length - a.length);
  const [cause] = commonest;
  if (!cause) return undefined;
  const other = otherOrder(dateOrder);
  const mend: Mend =
    dateOrder && cause.check === 'not a date'
      ? { mend: `Read the dates ${other.replace('-', ' ')}.`, correction: { dateOrder: other } }
      : (betterColumn(sheet, lost, cause.column) ?? { mend: cause.mend });
  const check = `only ${figure(length - lost.length)} of its ${count(length, 'row')} could be used, and in ${figure(commonest.length)} the cause is "${cause.check}"`;
  return { column: cause.column, check, lost: 'row', ...mend };
}
