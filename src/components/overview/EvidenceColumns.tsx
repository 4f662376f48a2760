import type { ColumnPairing, EvidenceColumn } from '../../model/evidence-column.ts';
import { figure } from '../../model/wording.ts';
import { run } from '../../store/connection.ts';
import { useView } from '../../store/use-view.ts';
import { Badge } from '../parts/Badge.tsx';
import { Loading } from '../parts/Empty.tsx';
import { Checkbox } from '../parts/inputs.tsx';

function Switch({ type, column }: { type: string; column: EvidenceColumn }) {
  return (
    <Checkbox checked={column.on} onChange={(on) => run('switchEvidence', type, column.names, on)}>
      {column.label}
    </Checkbox>
  );
}

function Pairing({ pairing: { a, b, links, agreeing, tolerance } }: { pairing: ColumnPairing }) {
  return (
    <p>
      {a.provider} <code>{a.header}</code> and {b.provider} <code>{b.header}</code>{' '}
      <span className="muted">
        agree{tolerance > 0 && ` within ${tolerance}`} on {figure(agreeing)} of {figure(links)} sure links
        checked
      </span>
    </p>
  );
}

/** What counts as evidence besides the name and the team, and the place to switch each off. */
export function EvidenceColumns({ type }: { type: string }) {
  const columns = useView('evidenceColumns', type);
  if (!columns) return <Loading />;
  const fields = columns.filter(({ kind }) => kind === 'field');
  const shared = columns.filter(({ kind }) => kind !== 'field');
  return (
    <div className="stack evidence-columns">
      {fields.length > 0 && (
        <div role="group" aria-labelledby="own-evidence-title">
          <h3 id="own-evidence-title">Fields</h3>
          <div className="switches">
            {fields.map((column) => (
              <Switch key={column.names.join()} type={type} column={column} />
            ))}
          </div>
        </div>
      )}
      <div role="group" aria-labelledby="shared-evidence-title">
        <h3 id="shared-evidence-title">Shared columns</h3>
        {shared.length === 0 && (
          <p className="muted">No further column agrees between the providers more often than by chance.</p>
        )}
        {shared.map((column) => (
          <div key={column.names.join()} className="shared-column">
            <div className="row">
              <Switch type={type} column={column} />
              {column.kind === 'outside-id' && <Badge>outside id</Badge>}
            </div>
            <div>
              {column.pairings.map((pairing, at) => (
                <Pairing key={at} pairing={pairing} />
              ))}
              {column.kind === 'absent' && <p className="muted">The present files do not share it.</p>}
              {column.kind === 'outside-id' && (
                <p className="muted">It finds pairs, and where it differs they are not linked unasked.</p>
              )}
            </div>
          </div>
        ))}
      </div>
    </div>
  );
}
