import { refOf } from '../../model/record.ts';
import { declareAlone, judgePair, pairIn, searchBeyond, subjectIn, useSquads } from '../../store/squads.ts';
import type { SquadCell } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Comparison } from '../compare/Comparison.tsx';
import { Button, once } from '../parts/Button.tsx';
import { percent } from '../parts/format.ts';
import { RecordLabel } from '../parts/RecordLabel.tsx';

function Pair({ a, b }: { a: SquadCell; b: SquadCell }) {
  const view = useView('comparison', 'player', refOf(a), refOf(b));
  const head = (
    <>
      <h2>
        {a.name} and {b.name}
      </h2>
      <div className="row">
        <Button look="primary" shortcut="A" onClick={once(() => judgePair('same'))}>
          Link these two
        </Button>
        <Button shortcut="R" onClick={once(() => judgePair('different'))}>
          Reject
        </Button>
      </div>
    </>
  );
  return (
    view && (
      <Comparison view={view} turn={view.a.id + view.b.id}>
        {head}
      </Comparison>
    )
  );
}

const MOST_CLOSEST = 4;

function Closest({ cell, provider }: { cell: SquadCell; provider: string }) {
  const hits = useView('search', 'player', refOf(cell), provider, '')?.hits ?? [];
  const free = hits.filter(({ displaced }) => displaced.length === 0).slice(0, MOST_CLOSEST);
  return (
    <>
      {free.length > 0 && <h3>Closest at {provider}, in any team</h3>}
      {free.map((hit) => (
        <p key={hit.id} className="beside">
          <RecordLabel record={hit} title={hit.detail} />
          <span className="figure">{percent(hit.confidence)}</span>
        </p>
      ))}
    </>
  );
}

function Alone({ cell, lacking: [provider] }: { cell: SquadCell; lacking: readonly string[] }) {
  return (
    <div className="stack">
      <div>
        <h2>{cell.name}</h2>
        <p className="muted">Choose one on each side to link them.</p>
      </div>
      <div className="row">
        <Button shortcut="/" onClick={searchBeyond}>
          Search all of {provider}
        </Button>
        <Button shortcut="N" onClick={once(declareAlone)}>
          No counterpart
        </Button>
      </div>
      {provider !== undefined && <Closest cell={cell} provider={provider} />}
    </div>
  );
}

/** The evidence on the two players who are chosen or level, and the answers. */
export function ChosenPair() {
  const state = useSquads();
  const [pair, subject] = [pairIn(state), subjectIn(state)];
  return (
    <section className="fill chosen-pair" aria-label="Chosen players">
      {pair ? <Pair a={pair[0]} b={pair[1]} /> : subject && <Alone {...subject} />}
    </section>
  );
}
