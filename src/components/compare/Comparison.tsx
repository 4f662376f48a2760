import './compare.css';
import type { ReactNode } from 'react';
import type { Relation } from '../../model/candidate.ts';
import { capitalise } from '../../model/wording.ts';
import type { ComparisonView, FieldValue, RecordView } from '../../store/types.ts';
import { Badge } from '../parts/Badge.tsx';
import { Callout } from '../parts/Callout.tsx';
import { Disclosure } from '../parts/Disclosure.tsx';
import { named, percent } from '../parts/format.ts';
import { Icon, type IconName } from '../parts/Icon.tsx';
import { RecordLabel } from '../parts/RecordLabel.tsx';
import { SourceRows } from './SourceRows.tsx';
import { Waterfall } from './Waterfall.tsx';

function Values({ values }: { values: readonly FieldValue[] }) {
  if (values.length === 0) return <span className="muted">–</span>;
  return values.map(({ segments, note }, at) => (
    <div key={at}>
      {segments.map(({ text, differs }, place) => (differs ? <mark key={place}>{text}</mark> : text))}
      {note && <small>{note}</small>}
    </div>
  ));
}

const VERDICTS: Record<Relation, [label: string, icon: IconName]> = {
  equal: ['agree', 'check'],
  close: ['nearly agree', 'near'],
  different: ['differ', 'unequal'],
};

function Verdict({ relation }: { relation: Relation }) {
  const [label, icon] = VERDICTS[relation];
  return (
    <span role="img" aria-label={label} title={capitalise(label)} data-relation={relation}>
      <Icon name={icon} />
    </span>
  );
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

function Fields({ view: { a, b, fields } }: { view: ComparisonView }) {
  return (
    <table className="fields">
      <thead>
        <tr>
          <th scope="col">
            <span className="visually-hidden">Field</span>
          </th>
          {[a, b].map(({ provider, id }, at) => (
            <th key={at} scope="col">
              {provider} <code>{id}</code>
            </th>
          ))}
          <th scope="col">
            <span className="visually-hidden">Agreement</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {fields.map((field, at) => (
          <tr key={at}>
            <th scope="row">
              {field.isHeader ? field.label : capitalise(field.label)}
              {field.note && <small>{field.note}</small>}
            </th>
            <td>
              <Values values={field.a} />
            </td>
            <td>
              <Values values={field.b} />
            </td>
            <td>{field.relation && <Verdict relation={field.relation} />}</td>
          </tr>
        ))}
        {a.linked.length + b.linked.length > 0 && (
          <tr className="linked">
            <th scope="row">Linked to</th>
            <td>
              <Linked records={a.linked} />
            </td>
            <td>
              <Linked records={b.linked} />
            </td>
            <td />
          </tr>
        )}
      </tbody>
    </table>
  );
}

function Scores({ view: { layer, scores } }: { view: ComparisonView }) {
  return (
    <p className="scores">
      <span>{layer ? `Layer ${layer.number}: ${layer.title}` : 'Passes no layer'}</span>
      {scores && (
        <span>
          cosine <b>{scores.cosine.toFixed(2)}</b> · fuzzy <b>{scores.fuzzy.toFixed(2)}</b> · naive{' '}
          <b>{scores.naive >= 1 ? 'yes' : 'no'}</b>
        </span>
      )}
    </p>
  );
}

/** Two records side by side, and why they may be the same. The children stand above the records. */
export function Comparison({ view, children }: { view: ComparisonView; children?: ReactNode }) {
  const { type, a, b, adjustments, displaced, claimants } = view;
  return (
    <div className="comparison" role="group" aria-label="Comparison" tabIndex={0}>
      <div className="stack">
        {children}
        <Fields view={view} />
        {adjustments.map(({ badge, sentence }) => (
          <p key={badge}>
            <Badge tone="warn">{badge}</Badge> {sentence}
          </p>
        ))}
        {displaced.length > 0 && (
          <Callout tone="warn">
            Linking these would displace <strong>{displaced.map(named).join(' or ')}</strong>.
          </Callout>
        )}
        <Scores view={view} />
        <Disclosure summary="Every cell of the source rows">
          <div className="source-rows">
            <SourceRows type={type} record={a} />
            <SourceRows type={type} record={b} />
          </div>
        </Disclosure>
      </div>
      <div className="stack why">
        <h3>Why {percent(view.confidence)}</h3>
        <Waterfall view={view} />
        <p className="reason">{view.reason}</p>
        {claimants.length > 0 && (
          <div>
            <h4>At {a.provider}, this could also be</h4>
            {claimants.map((claimant) => (
              <p key={claimant.id} className="claimant">
                <RecordLabel record={claimant} />
                {percent(claimant.confidence)}
              </p>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
