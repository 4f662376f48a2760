import { create } from 'zustand';
import { showTab } from './navigation.ts';
import { typeOf, useApp } from './state.ts';
import type { RowFilter, RowQuery } from './types.ts';

interface TableState {
  readonly filter: RowFilter;
  readonly sort: RowQuery['sort'];
}

const FRESH: TableState = { filter: {}, sort: { column: 'name', descending: false } };

/** How the mapping table is filtered and sorted. It outlasts a visit to another tab. */
export const useTableQuery = create<TableState>(() => FRESH);

useApp.subscribe((state, before) => {
  if (typeOf(state) !== typeOf(before) || state.place.id !== before.place.id) useTableQuery.setState(FRESH);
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
