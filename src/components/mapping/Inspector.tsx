import './inspector.css';
import { type ReactNode, useState } from 'react';
import { isSameRef, type RecordRef } from '../../model/record.ts';
import { decide } from '../../store/decisions.ts';
import { inspectBeside, stayWith } from '../../store/table.ts';
import type { PairView, RecordView } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Comparison } from '../compare/Comparison.tsx';
import { SearchDialog } from '../compare/SearchDialog.tsx';
import { SourceRows } from '../compare/SourceRows.tsx';
import { StatusBadge } from '../parts/Badge.tsx';
import { Button, IconButton } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { Loading } from '../parts/Empty.tsx';
import { Modal } from '../parts/Modal.tsx';
import { onUndoKey, stepOf, useKeys } from '../parts/use-keys.ts';
import { EntityPanel } from './EntityPanel.tsx';

/** What the two answers are called, for each kind of pair. */
const ANSWERS: Record<PairView['kind'], { same: string; different: string }> = {
  link: { same: 'Confirm link', different: 'Split link' },
  candidate: { same: 'Accept', different: 'Reject' },
  duplicate: { same: 'Declare one entity', different: 'Dismiss' },
};

/** An imported link can still be confirmed by a person. */
function isAnswered({ by, isImported }: PairView): boolean {
  return by === 'analyst' && !isImported;
}

function onKey(event: KeyboardEvent): void {
  const step = stepOf(event);
  if (!step) {
    onUndoKey(event);
    return;
  }
  event.preventDefault();
  inspectBeside(step);
}

function Pair({ type, pair, children }: { type: string; pair: PairView; children: ReactNode }) {
  const view = useView('comparison', type, pair.a, pair.b);
  return view ? <Comparison view={view}>{children}</Comparison> : <Loading />;
}

/** One row of the mapping, where any link can be inspected, confirmed, split or replaced. */
export function Inspector({ type, record }: { type: string; record: RecordRef }) {
  useKeys(onKey, { inDialog: true });
  const [chosenKey, setChosenKey] = useState<string>();
  const [search, setSearch] = useState<{ subject: RecordView; provider: string }>();
  const entity = useView('entity', type, record);
  if (!entity) return null;
  const pair = entity.pairs.find(({ key }) => key === chosenKey) ?? entity.pairs[0];

  /** The dialog stays with the records that remain, and not with the one that goes. */
  const stayWithout = (gone: RecordRef | undefined) => {
    const others = entity.records.filter((other) => !gone || !isSameRef(other, gone));
    const stays = others.find((other) => isSameRef(other, record)) ?? others[0] ?? entity.lead;
    stayWith(stays);
    return { others, stays };
  };
  const split = (gone: RecordView) =>
    decide(stayWithout(gone).others.map((b) => ({ verdict: 'different', type, a: gone, b })));
  const answer = (verdict: 'same' | 'different') => pair && decide([{ verdict, type, a: pair.a, b: pair.b }]);

  const unconfirmed = entity.pairs.filter((one) => one.kind === 'link' && !isAnswered(one));
  const confirmAll = () => decide(unconfirmed.map(({ a, b }) => ({ verdict: 'same', type, a, b })));

  const warnings = entity.warnings.map((warning) => (
    <Callout key={warning} tone="warn">
      {warning}
    </Callout>
  ));
  const footer = pair && (
    <>
      {unconfirmed.length > 1 && (
        <Button look="quiet" onClick={confirmAll}>
          Confirm all {unconfirmed.length} links
        </Button>
      )}
      <Button onClick={() => answer('different')}>{ANSWERS[pair.kind].different}</Button>
      <Button look="primary" disabled={isAnswered(pair)} onClick={() => answer('same')}>
        {ANSWERS[pair.kind].same}
      </Button>
    </>
  );
  const aside = (
    <>
      <StatusBadge status={entity.status} />
      {entity.settled && <span className="muted">{entity.settled}</span>}
      <code title="Its id in the mapping">{entity.id}</code>
      <span className="row-steps">
        <IconButton icon="up" label="Previous row" onClick={() => inspectBeside(-1)} />
        <IconButton icon="down" label="Next row" onClick={() => inspectBeside(1)} />
      </span>
    </>
  );
  return (
    <Modal title={entity.lead.name} aside={aside} size="large" footer={footer}>
      <div className="inspector">
        <EntityPanel
          entity={entity}
          chosen={pair}
          onChoose={setChosenKey}
          onSplit={split}
          onSearch={(provider, replaced) => setSearch({ provider, subject: stayWithout(replaced).stays })}
        />
        {pair ? (
          <Pair type={type} pair={pair}>
            {warnings}
          </Pair>
        ) : (
          <div className="alone source-rows" role="group" aria-label="Source rows" tabIndex={0}>
            {warnings}
            <p className="muted">
              No other provider’s record is linked to this one
              {entity.warnings.length + entity.decisions.length === 0 && ', or close enough to ask about'}.
            </p>
            <SourceRows type={type} record={entity.lead} />
          </div>
        )}
      </div>
      {search && (
        <SearchDialog
          type={type}
          {...search}
          onLink={(b) => decide([{ verdict: 'same', type, a: search.subject, b }])}
          onClose={() => setSearch(undefined)}
        />
      )}
    </Modal>
  );
}
