import './mapping.css';
import { useEffect, useRef, useState } from 'react';
import { count, figure } from '../../model/wording.ts';
import { showRows, useTableQuery } from '../../store/table.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { Empty, Loading } from '../parts/Empty.tsx';
import { useRows } from '../parts/use-rows.ts';
import { Filters } from './Filters.tsx';
import { ROW_HEIGHT } from './row-places.ts';
import { Table } from './Table.tsx';
import { useRowKeys } from './use-row-keys.ts';

export function Mapping({ type }: { type: string }) {
  const { filter, sort } = useTableQuery();
  const scroller = useRef<HTMLDivElement>(null);
  // The rows to fetch depend on how many there are, which only the last fetch can tell.
  const [total, setTotal] = useState(0);
  const visible = useRows(scroller, total, ROW_HEIGHT);
  const view = useView('rows', { ...filter, type, sort }, visible.start, visible.end);
  if (view && view.total !== total) setTotal(view.total);
  useEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [filter, sort]);
  const onSearchKey = useRowKeys(scroller, { ...filter, type, sort }, total);

  return (
    <div className="fill mapping" onKeyDown={onSearchKey}>
      <Filters type={type}>
        {view &&
          (view.total === view.all
            ? count(view.all, 'row')
            : `${figure(view.total)} of ${count(view.all, 'row')}`)}
      </Filters>
      <div ref={scroller} className="mapping-scroller" tabIndex={-1}>
        {view ? <Table type={type} view={view} visible={visible} /> : <Loading />}
        {view?.total === 0 && (
          <Empty icon="search" title="No row fits" text="Try fewer words, or fewer filters.">
            <Button onClick={() => showRows({})}>Show all rows</Button>
          </Empty>
        )}
      </div>
    </div>
  );
}
