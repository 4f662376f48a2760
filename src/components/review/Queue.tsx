import { useEffect, useRef } from 'react';
import { figure } from '../../model/wording.ts';
import { filterQueue, goTo, type ShownQueue } from '../../store/review.ts';
import type { QueueKind, QueueRow } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Badge } from '../parts/Badge.tsx';
import { percent } from '../parts/format.ts';
import { type SelectOption, OptionalSelect, optionsOf, Select } from '../parts/inputs.tsx';
import { useRows } from '../parts/use-rows.ts';

export const QUEUE_ID = 'queue';

const ROW_HEIGHT = 48;

const KINDS: SelectOption<QueueKind>[] = [
  ['all', 'All kinds'],
  ['team', 'On teams'],
  ['rivals', 'With rivals'],
  ['adjusted', 'Date adjusted'],
  ['clash', 'Clashes'],
  ['changed', 'Changed'],
  ['conflict', 'Conflicts'],
  ['skipped', 'Skipped'],
];

function Row({ row, type }: { row: QueueRow; type: string }) {
  return (
    <>
      <span className="two-lines">
        <span>{row.name}</span>
        <small>{row.detail || `${row.provider} and ${row.asked}`}</small>
      </span>
      {row.skipped && <Badge>skipped</Badge>}
      {row.type !== type && <Badge>{row.type}</Badge>}
      {row.kind !== 'doubt' && <Badge tone="warn">{row.kind}</Badge>}
      <span className="two-lines figure">
        <span>{percent(row.confidence)}</span>
        {row.candidates > 1 && <small>{row.candidates} rivals</small>}
      </span>
    </>
  );
}

export function Queue({ view: { total, index, providers, query } }: { view: ShownQueue }) {
  const scroller = useRef<HTMLDivElement>(null);
  const { indexes, above, below, start, end, scrollTo } = useRows(scroller, total, ROW_HEIGHT);
  const fetched = useView('queueRows', query, start, end);
  useEffect(() => scrollTo(index), [scrollTo, index]);

  return (
    <section className="fill queue" aria-labelledby="queue-title">
      <div className="queue-head">
        <h2 id="queue-title">{figure(total)} to review</h2>
        <Select
          aria-label="Kind of question"
          value={query.kind}
          options={KINDS}
          onChange={(kind) => filterQueue({ kind })}
        />
        <OptionalSelect
          aria-label="Provider"
          none="All providers"
          value={query.provider}
          options={optionsOf(providers)}
          onChange={(provider) => filterQueue({ provider })}
        />
      </div>
      <div
        ref={scroller}
        id={QUEUE_ID}
        className="queue-list"
        {...(total > 0 && { role: 'listbox', 'aria-label': 'Questions', tabIndex: 0 })}
        aria-activedescendant={indexes.includes(index) ? `question-${index}` : undefined}
      >
        <div style={{ paddingTop: above, paddingBottom: below }}>
          {indexes.map((at) => {
            const row = fetched?.rows[at - fetched.start];
            return (
              <div
                key={at}
                id={`question-${at}`}
                role="option"
                aria-label={row ? undefined : 'Loading'}
                aria-selected={at === index}
                aria-posinset={at + 1}
                aria-setsize={total}
                style={{ height: ROW_HEIGHT }}
                onClick={() => goTo({ key: row?.key, index: at })}
              >
                {row && <Row row={row} type={query.type} />}
              </div>
            );
          })}
        </div>
      </div>
    </section>
  );
}
