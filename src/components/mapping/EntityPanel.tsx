import { keyOf, named } from '../../model/record.ts';
import { takeBack } from '../../store/decisions.ts';
import type { EntityView, PairView, RecordView } from '../../store/types.ts';
import { Button } from '../parts/Button.tsx';
import { percent } from '../parts/format.ts';
import { LinkGraph } from './LinkGraph.tsx';

function captionOf({ kind, by, credit, b }: PairView): string {
  if (kind === 'link') return credit ?? (by === 'suggestion' ? 'suggested' : 'linked');
  return kind === 'duplicate' ? `probable duplicate ${b.id}` : `open question: ${b.name}`;
}

interface Props {
  entity: EntityView;
  chosen: PairView | undefined;
  onChoose: (key: string) => void;
  onSplit: (record: RecordView) => void;
  /** `replaced` is the provider's present record, where it has one. */
  onSearch: (provider: string, replaced?: RecordView) => void;
}

/** An entity's links, records and decisions. */
export function EntityPanel({ entity, chosen, onChoose, onSplit, onSearch }: Props) {
  const { records, pairs, missing, decisions } = entity;
  return (
    <div className="entity-panel">
      {records.length > 2 && <LinkGraph entity={entity} chosen={chosen?.key} />}
      {pairs.length > 0 && <h3>Links</h3>}
      {pairs.map((pair) => (
        <button
          key={pair.key}
          type="button"
          className="option"
          aria-pressed={pair === chosen}
          onClick={() => onChoose(pair.key)}
        >
          <span className="two-lines">
            <span>
              {pair.a.provider} – {pair.b.provider}
            </span>
            <small>{captionOf(pair)}</small>
          </span>
          {pair.confidence !== undefined && percent(pair.confidence)}
        </button>
      ))}
      <h3>Records</h3>
      <ul>
        {records.map((record) => (
          <li key={keyOf(record)} className="row">
            <span className="two-lines">
              <span>{record.name}</span>
              <small>
                {record.provider} <code>{record.id}</code>
              </small>
            </span>
            {records.length > 1 && (
              <span className="row">
                <Button look="link" aria-label={`Split off ${named(record)}`} onClick={() => onSplit(record)}>
                  Split off
                </Button>
                <Button
                  look="link"
                  aria-label={`Replace ${named(record)}`}
                  onClick={() => onSearch(record.provider, record)}
                >
                  Replace
                </Button>
              </span>
            )}
          </li>
        ))}
        {missing.map((provider) => (
          <li key={provider} className="row">
            <Button look="link" onClick={() => onSearch(provider)}>
              Find at {provider}
            </Button>
          </li>
        ))}
      </ul>
      {decisions.length > 0 && <h3>Decisions</h3>}
      {decisions.map(({ id, sentence }) => (
        <p key={id}>
          {sentence}{' '}
          <Button look="link" onClick={() => takeBack(id)}>
            Take back
          </Button>
        </p>
      ))}
    </div>
  );
}
