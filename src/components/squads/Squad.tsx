import { type CSSProperties, Fragment, useEffect, useRef } from 'react';
import { count } from '../../model/wording.ts';
import { choose, linkPair, lookAt, type Spot, stepTeam, useSquads } from '../../store/squads.ts';
import type { SquadCell, SquadRow, SquadView } from '../../store/types.ts';
import { Button, once } from '../parts/Button.tsx';
import { percent } from '../parts/format.ts';

export const SQUAD_ID = 'squad';

function Player({ cell, spot }: { cell: SquadCell; spot: Spot }) {
  const { name, nickname, id, provider, position, age, born, nation, shirt, entity, providers } = cell;
  const isChosen = useSquads(({ chosen }) => chosen.some((one) => one.entity === entity));
  const isAtCursor = useSquads(({ cursor }) => cursor.row === spot.row && cursor.column === spot.column);
  const ref = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const { activeElement, body } = document;
    if (isAtCursor && (activeElement === body || activeElement?.closest(`#${SQUAD_ID}`)))
      ref.current?.focus();
  }, [isAtCursor]);
  const partners = providers.filter((other) => other !== provider);
  const facts = [
    position,
    age ? `age ${age}` : born,
    nation,
    shirt && `no. ${shirt}`,
    partners.length > 0 && `linked at ${partners.join(', ')}`,
  ];
  return (
    <button
      ref={ref}
      type="button"
      className="option player"
      title={[`${provider} ${id}`, born].filter(Boolean).join(' · ')}
      tabIndex={-1}
      aria-pressed={isChosen}
      aria-current={isAtCursor || undefined}
      onClick={() => choose(cell)}
    >
      <span className="two-lines">
        <span>
          {name} {nickname && nickname !== name && <span className="muted">“{nickname}”</span>}
        </span>{' '}
        <small>{facts.filter(Boolean).join(' · ')}</small>
      </span>
    </button>
  );
}

/** From this confidence, and without a rival, one click links a pair. Any other is put side by side first. */
const LEAST_AT_A_CLICK = 0.15;

function PairButton({ a, b, confidence, hasRival }: NonNullable<SquadRow['pair']>) {
  const isAtAClick = !hasRival && confidence >= LEAST_AT_A_CLICK;
  return (
    <Button
      tabIndex={-1}
      title={`${a.name} and ${b.name}`}
      onClick={once(() => (isAtAClick ? linkPair(a, b) : lookAt(a)))}
    >
      <span className="figure">{percent(confidence)}</span>{' '}
      {isAtAClick ? 'Link' : hasRival ? 'Rivals' : 'Look'}
    </Button>
  );
}

function Row({ row: { cells, pair }, at }: { row: SquadRow; at: number }) {
  return (
    <div className="squad-row">
      {cells.map((cell, column) =>
        cell ? <Player key={column} cell={cell} spot={{ row: at, column }} /> : <span key={column} />,
      )}
      {pair && <PairButton {...pair} />}
    </div>
  );
}

/** A column for each provider's leftover players, with likely partners level. */
export function Squad({ squad: { name, providers, rows, rowsLeftOut, isDone } }: { squad: SquadView }) {
  const firstAlone = rows.findIndex(({ pair }) => !pair);
  return (
    <section
      className="fill squad"
      aria-labelledby="squad-title"
      style={{ '--providers': providers.length } as CSSProperties}
    >
      <div className="beside squad-head">
        <h2 id="squad-title" className="clip">
          {name}
        </h2>
        {isDone && <span className="muted">Nobody is left to pair here.</span>}
        <Button look={isDone ? 'primary' : 'plain'} shortcut="S" onClick={() => stepTeam(1)}>
          Next team
        </Button>
      </div>
      <div
        id={SQUAD_ID}
        className="squad-scroller"
        role="group"
        aria-label="Players left over"
        tabIndex={0}
        data-autofocus
      >
        <div className="squad-row providers">
          {providers.map(({ provider, left }) => (
            <span key={provider} className="clip">
              <b>{provider}</b> · {left}
            </span>
          ))}
        </div>
        {rows.map((row, at) => (
          <Fragment key={row.cells.map((cell) => cell?.id).join()}>
            {at === 0 && row.pair && <h3>Possible partners, the likeliest first</h3>}
            {at === firstAlone && <h3>No likely partner</h3>}
            <Row row={row} at={at} />
          </Fragment>
        ))}
        {rowsLeftOut > 0 && (
          <p className="muted">And {count(rowsLeftOut, 'more row')}, too many to pair by eye.</p>
        )}
      </div>
    </section>
  );
}
