import './list.css';
import { type CSSProperties, useEffect, useMemo, useRef } from 'react';
import { refreshList, type ShownList, useList } from '../../store/list.ts';
import { useReview } from '../../store/review.ts';
import { isSelected, useSelection } from '../../store/selection.ts';
import { useApp } from '../../store/state.ts';
import { useView } from '../../store/use-view.ts';
import { Loading } from '../parts/Empty.tsx';
import { useKeys } from '../parts/use-keys.ts';
import { useRows } from '../parts/use-rows.ts';
import { NoQuestions } from '../review/Cleared.tsx';
import { KeyHints } from '../review/KeyHints.tsx';
import { HINTS, LIST_ID, onKey, ROW_HEIGHT } from './keys.ts';
import { Line } from './Line.tsx';
import { Peek } from './Peek.tsx';
import { GroupHeading, SelectionBar } from './Selection.tsx';

function Headings({ columns, providers }: { columns: ShownList['columns']; providers: readonly string[] }) {
  const [left, right] = providers.length === 2 ? providers : ['One record', 'The other'];
  return (
    <div className="list-row headings" aria-hidden="true">
      <span className="side">{left}</span>
      <span className="side">{right}</span>
      <span className="facts">
        {columns.map(({ key, label }) => (
          <span key={key} data-field={key}>
            {label}
          </span>
        ))}
      </span>
    </div>
  );
}

function Lines({ shown }: { shown: ShownList }) {
  const { rows, query, columns } = shown;
  const ticks = useSelection((state) => state.ticks);
  const cursor = useList((state) => state.cursor);
  const providers =
    useApp((state) => state.summary?.types.find(({ type }) => type === query.type)?.providers) ?? [];
  const scroller = useRef<HTMLDivElement>(null);
  const { indexes, above, below, start, end, scrollTo } = useRows(scroller, rows.length, ROW_HEIGHT);
  const keys = useMemo(
    () => rows.slice(start, end).flatMap(({ line }) => line?.key ?? []),
    [rows, start, end],
  );
  const fetched = useView('listLines', query, keys);
  const views = useMemo(() => new Map(fetched?.map((view) => [view.key, view])), [fetched]);
  const isFirstOfGroup = !rows[cursor - 1]?.line;
  useEffect(() => {
    if (isFirstOfGroup) scrollTo(cursor - 1);
    scrollTo(cursor);
  }, [scrollTo, cursor, isFirstOfGroup, rows]);

  return (
    <div className="list-view">
      <div
        className="fill list"
        data-grouping={query.grouping}
        style={{ '--row': `${ROW_HEIGHT}px`, '--facts': `${2 + 2.6 * columns.length}fr` } as CSSProperties}
      >
        <SelectionBar shown={shown} />
        <Headings columns={columns} providers={providers} />
        <div
          ref={scroller}
          id={LIST_ID}
          className="list-scroller"
          role="group"
          aria-label="Questions"
          tabIndex={0}
          data-autofocus
        >
          <div style={{ paddingTop: above, paddingBottom: below }}>
            {indexes.map((at) => {
              const { group, line } = rows[at] ?? {};
              if (!group) return null;
              if (!line) return <GroupHeading key={group.title} group={group} ticks={ticks} />;
              const view = views.get(line.key);
              if (!view) return <div key={line.key} className="list-row" />;
              return (
                <Line
                  key={line.key}
                  view={view}
                  place={at}
                  columns={view.type === query.type ? columns : undefined}
                  namesProviders={providers.length !== 2}
                  isSelected={isSelected(line, ticks)}
                  isAtCursor={at === cursor}
                />
              );
            })}
          </div>
        </div>
        <KeyHints hints={HINTS} />
      </div>
      <Peek query={query} line={views.get(rows[cursor]?.line?.key ?? '')} />
    </div>
  );
}

/** A line for each question, to be read through and answered many at a time. */
export function List({ type }: { type: string }) {
  const revision = useApp((state) => state.revision);
  const filter = useReview((state) => state.filter);
  const grouping = useList((state) => state.grouping);
  const shown = useList((state) => state.shown);
  useKeys(onKey);
  useEffect(refreshList, [type, revision, filter, grouping]);

  if (shown?.query.type !== type) return <Loading />;
  return shown.rows.length > 0 ? <Lines shown={shown} /> : <NoQuestions type={type} />;
}
