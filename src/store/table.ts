import { create } from 'zustand';
import { type RecordRef, refOf } from '../model/record.ts';
import { ask, inTurn } from './connection.ts';
import { showTab } from './navigation.ts';
import { isOtherTable, notify, showDialog, useApp } from './state.ts';
import type { RowFilter, RowQuery } from './types.ts';

interface TableState {
  readonly filter: RowFilter;
  readonly sort: RowQuery['sort'];
}

export const FRESH_TABLE: TableState = { filter: {}, sort: { column: 'name', descending: false } };

/** How the mapping table is filtered and sorted. It outlasts a visit to another tab. */
export const useTableQuery = create<TableState>(() => FRESH_TABLE);

useApp.subscribe((state, before) => {
  if (isOtherTable(state, before)) useTableQuery.setState(FRESH_TABLE);
});

export function filterTable(change: RowFilter): void {
  useTableQuery.setState(({ filter }) => ({ filter: { ...filter, ...change } }));
}

export function sortTable(sort: RowQuery['sort']): void {
  useTableQuery.setState({ sort });
}

/** Goes to the table, with this filter alone. */
export function showRows(filter: RowFilter): void {
  useTableQuery.setState({ filter });
  showTab('mapping');
}

/** Moves the open row's dialog on to the next row, or back. */
export function inspectBeside(by: number): void {
  inTurn(async () => {
    const { dialog } = useApp.getState();
    if (dialog?.kind !== 'entity') return;
    const { filter, sort } = useTableQuery.getState();
    const row = await ask('rowBeside', { ...filter, type: dialog.type, sort }, dialog.ref, dialog.index, by);
    if (useApp.getState().dialog !== dialog) return;
    if (row) showDialog({ ...dialog, ...row });
    else notify(`This is the ${by > 0 ? 'last' : 'first'} row.`);
  });
}

/** Keeps the open row's dialog with this record, whatever is parted from it. */
export function stayWith(record: RecordRef): void {
  const { dialog } = useApp.getState();
  if (dialog?.kind === 'entity') showDialog({ ...dialog, ref: refOf(record) });
}
