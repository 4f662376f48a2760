import { useRef } from 'react';
import { count } from '../../model/wording.ts';
import { goTo, type ShownQueue } from '../../store/review.ts';
import type { QueueRow } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Badge } from '../parts/Badge.tsx';
import { percent } from '../parts/format.ts';
import { LongList } from '../parts/LongList.tsx';
import { useRows } from '../parts/use-rows.ts';

export const QUEUE_ID = 'queue';

const ROW_HEIGHT = 46;

function Row({ row, type }: { row: QueueRow; type: string }) {
  return (
    <>
      <span className="two-lines">
        <span>{row.name}</span>
        <small>↔ {[row.candidate.name, row.candidate.detail].filter(Boolean).join(' · ')}</small>
      </span>
      {row.skipped && <Badge>skipped</Badge>}
      {row.type !== type && <Badge>{row.type}</Badge>}
      {row.kind !== 'doubt' && <Badge tone="warn">{row.kind}</Badge>}
      <span className="two-lines figure">
        <span>{percent(row.confidence)}</span>
        {row.rivals > 0 && <small>{count(row.rivals, 'rival')}</small>}
      </span>
    </>
  );
}

export function Queue({ view: { total, index, query } }: { view: ShownQueue }) {
  const scroller = useRef<HTMLDivElement>(null);
  const visible = useRows(scroller, total, ROW_HEIGHT);
  const fetched = useView('queueRows', query, visible.start, visible.end);
  const rowAt = (at: number) => fetched?.rows[at - fetched.start];
  return (
    <div className="fill queue">
      <LongList
        ref={scroller}
        id={QUEUE_ID}
        label="Questions"
        data-autofocus={total > 0 || undefined}
        visible={visible}
        total={total}
        rowHeight={ROW_HEIGHT}
        current={index}
        onSelect={(at) => goTo({ key: rowAt(at)?.key, index: at })}
      >
        {(at) => {
          const row = rowAt(at);
          return row && <Row row={row} type={query.type} />;
        }}
      </LongList>
    </div>
  );
}
