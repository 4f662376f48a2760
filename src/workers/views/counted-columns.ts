import type { Candidate, ColumnCells } from '../../model/candidate.ts';
import { type FieldRow, type FieldValue, plain, shorten } from './fields.ts';

/** A cell may hold a whole paragraph. The rest is in the source rows. */
const LONGEST_CELL = 120;

function valuesOf({ header, values, total }: ColumnCells, label: string, differs: boolean): FieldValue[] {
  const cut = (cell: string) => (cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell);
  const shown = shorten(
    (total === undefined ? values : [String(total)]).map((cell) => plain(cut(cell), differs)),
  );
  const note = [header !== label && header, total !== undefined && 'sum of its rows']
    .filter(Boolean)
    .join(', ');
  return shown.map((value, at) => (note && at === shown.length - 1 ? { ...value, note } : value));
}

/** The shared columns that counted for a pair. A provider's own header stands under its value. */
export function countedColumns({ columns }: Candidate): FieldRow[] {
  return columns.map(({ label, a, b, relation }) => ({
    key: `column ${label}`,
    label,
    isHeader: true,
    a: valuesOf(a, label, relation === 'different'),
    b: valuesOf(b, label, relation === 'different'),
    relation,
  }));
}
