import { isSameRef, refOf } from '../../model/record.ts';
import { declareAlone, judgePair, pairIn, searchBeyond, subjectIn, useSquads } from '../../store/squads.ts';
import type { SquadCell } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Fields } from '../compare/Fields.tsx';
import { Button, once } from '../parts/Button.tsx';
import { percent } from '../parts/format.ts';
import { RecordLabel } from '../parts/RecordLabel.tsx';

function Pair({ a, b }: { a: SquadCell; b: SquadCell }) {
  const fetched = useView('comparison', 'player', refOf(a), refOf(b));
  const view = fetched && isSameRef(fetched.a, a) && isSameRef(fetched.b, b) ? fetched : undefined;
  return (
    <>
      <h2>
        {a.name} and {b.name} {view && <span className="muted">· {percent(view.confidence)}</span>}
      </h2>
      <div className="row">
        <Button look="primary" shortcut="A" onClick={once(() => judgePair('same'))}>
          Link these two
        </Button>
        <Button shortcut="R" onClick={once(() => judgePair('different'))}>
          Reject
        </Button>
      </div>
      {view && <p className="muted">{view.reason}</p>}
      {view && <Fields view={view} candidates={[view]} />}
    </>
  );
}

function Alone({ cell, lacking }: { cell: SquadCell; lacking: readonly string[] }) {
  return (
    <>
      <h2>Choose one on each side to link them</h2>
      <div className="row">
        <Button shortcut="/" onClick={searchBeyond}>
          Search all of {lacking[0]}
        </Button>
        <Button shortcut="N" onClick={once(declareAlone)}>
          No counterpart
        </Button>
      </div>
      <p className="beside">
        <RecordLabel record={cell} title={cell.detail} />
      </p>
    </>
  );
}

/** The evidence on the two players who are chosen or level, and the answers. */
export function ChosenPair() {
  const state = useSquads();
  const [pair, subject] = [pairIn(state), subjectIn(state)];
  return (
    <section className="stack chosen-pair" aria-label="Chosen players" tabIndex={0}>
      {pair ? <Pair a={pair[0]} b={pair[1]} /> : subject && <Alone {...subject} />}
    </section>
  );
}
