import { FlexRender, functionalUpdate, type Row, useTable } from '@tanstack/react-table';
import { memo, useMemo } from 'react';
import { showDialog } from '../../store/state.ts';
import { sortTable, useTableQuery } from '../../store/table.ts';
import type { MappingRow, ResultOf, Views } from '../../store/types.ts';
import { Icon } from '../parts/Icon.tsx';
import type { useRows } from '../parts/use-rows.ts';
import { columnsFor, features } from './columns.tsx';
import { ROW_HEIGHT } from './row-places.ts';

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

interface RowProps {
  type: string;
  row: Row<typeof features, MappingRow>;
  index: number;
}

interface Props {
  type: string;
  view: ResultOf<Views['rows']>;
  visible: ReturnType<typeof useRows>;
}

const TableRow = memo(function TableRow({ type, row, index }: RowProps) {
  // A drag that selects an id is not a click on the row.
  const open = () =>
    getSelection()?.isCollapsed !== false &&
    showDialog({ kind: 'entity', type, ref: row.original.ref, index });
  return (
    <tr aria-rowindex={index + 2} data-index={index} style={{ height: ROW_HEIGHT }} onClick={open}>
      {row.getAllCells().map((cell) => (
        <td key={cell.column.id} data-column={cell.column.id}>
          <FlexRender cell={cell} />
        </td>
      ))}
    </tr>
  );
});

/** The rows on screen. The worker filters and sorts, since it alone has them all. */
export function Table({ type, view, visible }: Props) {
  const sort = useTableQuery((state) => state.sort);
  const sorting = useMemo(() => [{ id: sort.column, desc: sort.descending }], [sort]);
  // Every fetch brings the same providers in a new array, and new columns would draw every cell afresh.
  const providers = JSON.stringify(view.providers);
  const columns = useMemo(() => columnsFor(type, JSON.parse(providers) as string[]), [type, providers]);
  const table = useTable({
    features,
    columns,
    data: view.rows,
    manualSorting: true,
    enableSortingRemoval: false,
    enableMultiSort: false,
    sortDescFirst: false,
    state: { sorting },
    onSortingChange(update) {
      const [next] = functionalUpdate(update, sorting);
      if (next) sortTable({ column: next.id, descending: next.desc });
    },
  });
  const { rows } = table.getRowModel();
  const gap = (height: number, key: string | number) => (
    <tr key={key} aria-hidden="true" style={{ height }}>
      <td colSpan={columns.length} />
    </tr>
  );

  return (
    <table aria-label="Mapping" aria-rowcount={view.total + 1}>
      <thead>
        <tr aria-rowindex={1}>
          {table.getFlatHeaders().map((header) => {
            const sorted = header.column.getIsSorted();
            return (
              <th
                key={header.id}
                scope="col"
                data-column={header.id}
                aria-sort={sorted ? ARIA_SORT[sorted] : undefined}
              >
                <button type="button" className="beside" onClick={header.column.getToggleSortingHandler()}>
                  <span>
                    <FlexRender header={header} />
                  </span>
                  <Icon name={sorted === 'desc' ? 'down' : 'up'} />
                </button>
              </th>
            );
          })}
        </tr>
      </thead>
      <tbody>
        {visible.above > 0 && gap(visible.above, 'above')}
        {visible.indexes.map((at) => {
          const row = rows[at - view.start];
          return row ? <TableRow key={at} type={type} row={row} index={at} /> : gap(ROW_HEIGHT, at);
        })}
        {visible.below > 0 && gap(visible.below, 'below')}
      </tbody>
    </table>
  );
}
