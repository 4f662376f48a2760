import './compare.css';
import { type CSSProperties, type ReactNode, useLayoutEffect, useRef } from 'react';
import { isSameRef, named } from '../../model/record.ts';
import type { ComparisonView, RecordView } from '../../store/types.ts';
import { Callout } from '../parts/Callout.tsx';
import { Disclosure } from '../parts/Disclosure.tsx';
import { percent } from '../parts/format.ts';
import { RecordLabel } from '../parts/RecordLabel.tsx';
import { Fields } from './Fields.tsx';
import { SourceRows } from './SourceRows.tsx';
import { Waterfall } from './Waterfall.tsx';

interface Props {
  view: ComparisonView;
  /** All that could be the subject, where `view` is the picked one. */
  candidates?: readonly ComparisonView[];
  onPick?: (place: number) => void;
  /** Whenever it changes, the comparison is shown from its top. */
  turn?: string;
  /** They stand right under the records. */
  answers?: ReactNode;
  /** They stand above the records. */
  children?: ReactNode;
}

function Rivals({ of: { name, provider }, rivals }: { of: RecordView; rivals: ComparisonView['rivals'] }) {
  if (!rivals[0]) return null;
  return (
    <Callout tone="warn">
      <strong>{name}</strong> ({provider}) could also be, at {rivals[0].provider}:
      {rivals.map((rival) => (
        <p key={rival.id} className="claimant">
          <RecordLabel record={rival} title={rival.detail} />
          {percent(rival.confidence)}
        </p>
      ))}
    </Callout>
  );
}

/** Records side by side, and why they may be the same. */
export function Comparison({ view, candidates = [view], onPick, turn, answers, children }: Props) {
  const { type, a, b, displaced, rivals, claimants } = view;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [turn]);
  const style = { '--candidates': candidates.length } as CSSProperties;
  return (
    <div
      ref={scroller}
      className="comparison"
      role="group"
      aria-label="Comparison"
      tabIndex={0}
      style={style}
    >
      <div className="stack">
        {children}
        {displaced.length > 0 && (
          <Callout tone="warn">
            Linking these would displace <strong>{displaced.map(named).join(' or ')}</strong>.
          </Callout>
        )}
        <Rivals
          of={a}
          rivals={rivals.filter((rival) => candidates.every((one) => !isSameRef(one.b, rival)))}
        />
        <Rivals of={b} rivals={claimants} />
        <Fields view={view} candidates={candidates} onPick={onPick} />
        {answers}
        <Disclosure summary="Every cell of the source rows">
          <div className="source-rows">
            <SourceRows type={type} record={a} />
            <SourceRows type={type} record={b} />
          </div>
        </Disclosure>
      </div>
      <div className="stack why">
        <h3>
          Why {percent(view.confidence)}
          {candidates.length > 1 && ` for ${b.name}`}
        </h3>
        <p>{view.reason}</p>
        <Waterfall view={view} />
      </div>
    </div>
  );
}
