import './overview.css';
import { count, figure } from '../../model/wording.ts';
import { showTab } from '../../store/navigation.ts';
import { openCount, showDialog, useApp } from '../../store/state.ts';
import { showRows } from '../../store/table.ts';
import type { OverviewView } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { Loading } from '../parts/Empty.tsx';
import { Coverage } from './Coverage.tsx';
import { EvidenceColumns } from './EvidenceColumns.tsx';
import { Layers } from './Layers.tsx';

const FIGURES = [
  ['linked', 'linked'],
  ['you', 'confirmed by you'],
  ['colleagues', 'confirmed by colleagues'],
  ['import', 'imported'],
  ['review', 'rows to review'],
  ['unlinked', 'unlinked'],
] as const;

function Counts({ view }: { view: OverviewView }) {
  const open = useApp(openCount);
  const { type, plural, entities, providers, statuses, confirmations, duplicates, crowded } = view;
  const figures = FIGURES.filter(
    ([status]) => statuses[status] > 0 || (status !== 'colleagues' && status !== 'import'),
  );
  return (
    <section className="card stack counts" aria-labelledby="counts-title">
      <h2 id="counts-title">
        {count(entities, type, plural)} from {count(providers.length, 'provider')}
      </h2>
      <div className="shares" aria-hidden="true">
        {FIGURES.filter(([status]) => statuses[status] > 0).map(([status]) => (
          <span key={status} data-status={status} style={{ flexGrow: statuses[status] }} />
        ))}
      </div>
      <div className="figures">
        {figures.map(([status, label]) => (
          <button key={status} type="button" title="Show these rows" onClick={() => showRows({ status })}>
            <strong>{figure(statuses[status])}</strong>{' '}
            <span>
              <i data-status={status} />
              {label}
            </span>
          </button>
        ))}
      </div>
      {confirmations.length > 0 && <p className="muted">Confirmed: {confirmations.join(', ')}.</p>}
      <div className="row next">
        {open > 0 ? (
          <Button look="primary" onClick={() => showTab('review')}>
            Answer {count(open, 'question')}
          </Button>
        ) : (
          <Button look="primary" icon="download" onClick={() => showDialog({ kind: 'export' })}>
            Export the mapping
          </Button>
        )}
        {crowded > 0 && (
          <Button onClick={() => showRows({ only: 'crowd' })}>
            See {count(crowded, 'record')} with too many namesakes
          </Button>
        )}
        {duplicates > 0 && (
          <Button onClick={() => showRows({ only: 'duplicate' })}>
            See {count(duplicates, 'probable duplicate')}
          </Button>
        )}
        {open === 0 && <span className="muted">No questions are open.</span>}
      </div>
    </section>
  );
}

/** What the sync found for one type. */
export function Overview({ type }: { type: string }) {
  const view = useView('overview', type);
  if (!view) return <Loading />;
  return (
    <>
      {view.notice && <Callout tone="warn">{view.notice}</Callout>}
      {view.providers.length > 1 && (
        <div className="overview">
          <Counts view={view} />
          <Coverage view={view} />
          <EvidenceColumns type={view.type} />
          <Layers key={view.type} type={view.type} />
        </div>
      )}
    </>
  );
}
