import './fields.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { named } from '../../model/record.ts';
import { capitalise } from '../../model/wording.ts';
import type { ComparisonView, FieldRow, RecordView } from '../../store/types.ts';
import { Badge } from '../parts/Badge.tsx';
import { percent } from '../parts/format.ts';
import { Values, Verdict } from './Values.tsx';

interface Props {
  /** The picked candidate, against which the subject's differences are marked. */
  view: ComparisonView;
  candidates: readonly ComparisonView[];
  onPick?: (place: number) => void;
}

/** A row for each field that any candidate has, each after the one that it follows there. */
function rowsOf(candidates: readonly ComparisonView[]): FieldRow[] {
  const rows: FieldRow[] = [];
  for (const { fields } of candidates) {
    let at = -1;
    for (const field of fields) {
      const found = rows.findIndex(({ key }) => key === field.key);
      if (found >= 0) at = found;
      else rows.splice(++at, 0, field);
    }
  }
  return rows;
}

function Linked({ records }: { records: readonly RecordView[] }) {
  if (records.length === 0) return <span className="muted">–</span>;
  return records.map((record) => (
    <div key={named(record)} className="linked-record">
      {record.name} <span className="muted">{record.provider}</span>
      {record.detail && <small>{record.detail}</small>}
    </div>
  ));
}

function Found({ view: { layer, scores, adjustments } }: { view: ComparisonView }) {
  return (
    <>
      <div>{layer ? `Layer ${layer.number}: ${layer.title}` : 'Passes no layer'}</div>
      {scores && (
        <div>
          <span>
            cosine <b>{scores.cosine.toFixed(2)}</b> ·
          </span>{' '}
          <span>
            fuzzy <b>{scores.fuzzy.toFixed(2)}</b> ·
          </span>{' '}
          <span>
            naive <b>{scores.naive >= 1 ? 'yes' : 'no'}</b>
          </span>
        </div>
      )}
      {adjustments.map(({ badge, sentence }) => (
        <div key={badge}>
          <Badge tone="warn">{badge}</Badge> {sentence}
        </div>
      ))}
    </>
  );
}

function Source({ record: { provider, id }, children }: { record: RecordView; children?: ReactNode }) {
  return (
    <span className="two-lines">
      <span>{provider}</span>{' '}
      <span className="beside">
        <code className="clip" title={id}>
          {id}
        </code>
        {children}
      </span>
    </span>
  );
}

/** The subject and each of its candidates as a column, with a row for every field. */
export function Fields({ view, candidates, onPick }: Props) {
  const isChoice = candidates.length > 1;
  const picked = (candidate: ComparisonView) => ({
    'data-picked': (isChoice && candidate === view) || undefined,
  });
  const cells = (show: (candidate: ComparisonView) => ReactNode, span?: number) =>
    candidates.map((candidate, at) => (
      <td key={at} colSpan={span} {...picked(candidate)}>
        {show(candidate)}
      </td>
    ));
  const source = ({ b, confidence }: ComparisonView) => (
    <Source record={b}>{isChoice && percent(confidence)}</Source>
  );
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const heading = scroller.current?.querySelector<HTMLElement>('[data-picked]');
    scroller.current?.scrollTo({
      left: heading ? heading.offsetLeft + heading.offsetWidth - scroller.current.clientWidth : 0,
    });
  }, [view]);

  return (
    <div ref={scroller} className="fields-scroller">
      <table className="fields">
        <thead>
          <tr>
            <th scope="col">
              <span className="visually-hidden">Field</span>
            </th>
            <th scope="col">
              <Source record={view.a} />
            </th>
            {candidates.map((candidate, at) => (
              <th key={at} scope="col" {...picked(candidate)}>
                {onPick && isChoice ? (
                  <button
                    type="button"
                    className="beside"
                    aria-pressed={candidate === view}
                    aria-keyshortcuts={`${at + 1}`}
                    onClick={() => onPick(at)}
                  >
                    <kbd>{at + 1}</kbd>
                    <span className="visually-hidden">{candidate.b.name}</span>
                    {source(candidate)}
                  </button>
                ) : (
                  source(candidate)
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rowsOf(candidates).map((row) => {
            const own = ({ fields }: ComparisonView) => fields.find(({ key }) => key === row.key);
            return (
              <tr key={row.key}>
                <th scope="row">
                  {row.isHeader ? row.label : capitalise(row.label)}
                  {row.note && <small>{row.note}</small>}
                </th>
                <td>
                  <Values values={(own(view) ?? row).a} />
                </td>
                {cells((candidate) => {
                  const { b = [], relation } = own(candidate) ?? {};
                  return (
                    <>
                      {relation && <Verdict relation={relation} />}
                      <Values values={b} />
                    </>
                  );
                })}
              </tr>
            );
          })}
          {candidates.some(({ a, b }) => a.linked.length + b.linked.length > 0) && (
            <tr className="linked">
              <th scope="row">Linked to</th>
              <td>
                <Linked records={view.a.linked} />
              </td>
              {cells(({ b }) => (
                <Linked records={b.linked} />
              ))}
            </tr>
          )}
          <tr className="found">
            <th scope="row">Found by</th>
            {isChoice && <td />}
            {cells(
              (candidate) => (
                <Found view={candidate} />
              ),
              isChoice ? 1 : 2,
            )}
          </tr>
        </tbody>
      </table>
    </div>
  );
}
