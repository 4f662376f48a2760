import './search.css';
import { type KeyboardEvent, useEffect, useId, useRef, useState } from 'react';
import { isSameRef, named } from '../../model/record.ts';
import { askBeforeDisplacing } from '../../store/decisions.ts';
import type { RecordView, ResultOf, Views } from '../../store/types.ts';
import { useView } from '../../store/use-view.ts';
import { Badge } from '../parts/Badge.tsx';
import { Button } from '../parts/Button.tsx';
import { Callout } from '../parts/Callout.tsx';
import { percent } from '../parts/format.ts';
import { Modal } from '../parts/Modal.tsx';
import { RecordLabel } from '../parts/RecordLabel.tsx';

type Hit = ResultOf<Views['search']>['hits'][number];

interface Props {
  type: string;
  subject: RecordView;
  provider: string;
  onLink: (record: RecordView) => void;
  onClose: () => void;
}

/** Finds any of a provider's records, to link to the subject. */
export function SearchDialog({ type, subject, provider, onLink, onClose }: Props) {
  const listId = useId();
  const [query, setQuery] = useState('');
  const [pointed, setPointed] = useState<number>();
  const view = useView('search', type, { provider: subject.provider, id: subject.id }, provider, query);
  const hits = view?.hits ?? [];
  const isCurrent = view?.query === query && isSameRef(view.ref, subject);
  const active = pointed ?? (view?.isChosen ? 0 : -1);
  const chosen = isCurrent ? hits[active] : undefined;
  const link = (hit: Hit) =>
    askBeforeDisplacing(subject, hit, hit.displaced, () => {
      onClose();
      onLink(hit);
    });

  // Enter may be pressed before the hits for the last letters are in. It then waits for them.
  const isEnterWaiting = useRef(false);
  useEffect(() => {
    if (!isCurrent || !isEnterWaiting.current) return;
    isEnterWaiting.current = false;
    if (chosen) link(chosen);
  });

  useEffect(() => {
    document.getElementById(`${listId}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [listId, active]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'ArrowDown') setPointed(Math.min(active + 1, Math.max(0, hits.length - 1)));
    else if (event.key === 'ArrowUp') setPointed(Math.max(active - 1, 0));
    else if (event.key === 'Escape') onClose();
    else if (event.key !== 'Enter') return;
    else if (chosen) link(chosen);
    else isEnterWaiting.current = !isCurrent;
    event.preventDefault();
  };

  const footer = (
    <>
      <p className="muted" aria-live="polite">
        {isCurrent && hits.length > 0 && !chosen && 'None stands out enough to be chosen for you. '}
        <kbd>↑</kbd> <kbd>↓</kbd> choose, <kbd>Enter</kbd> links
      </p>
      <Button look="primary" disabled={!chosen} onClick={() => chosen && link(chosen)}>
        Link{chosen && ` ${chosen.name}`}
      </Button>
    </>
  );
  return (
    <Modal title={`Find ${subject.name} at ${provider}`} footer={footer} onClose={onClose}>
      <p className="muted">
        {[`${subject.provider} ${subject.id}`, subject.detail].filter(Boolean).join(' · ')}
      </p>
      <input
        data-autofocus
        role="combobox"
        aria-label={`Search ${provider}`}
        aria-expanded={hits.length > 0}
        aria-controls={listId}
        aria-activedescendant={chosen && `${listId}-${active}`}
        placeholder="Name, team, date or id"
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={({ target }) => {
          isEnterWaiting.current = false;
          setQuery(target.value);
          setPointed(undefined);
        }}
        onKeyDown={onKeyDown}
      />
      <div className="stack hits">
        <ul id={listId} role="listbox" aria-label={`Records of ${provider}`} hidden={hits.length === 0}>
          {hits.map((hit, at) => (
            <li
              key={hit.id}
              id={`${listId}-${at}`}
              className="option"
              role="option"
              aria-selected={at === active}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => link(hit)}
            >
              <RecordLabel record={hit} />
              {hit.displaced[0] ? (
                <Badge tone="warn">displaces {hit.displaced[0].name}</Badge>
              ) : (
                <span className="figure">{percent(hit.confidence)}</span>
              )}
            </li>
          ))}
        </ul>
        {isCurrent && hits.length === 0 && (
          <p className="muted">{query ? `${provider} has nothing like “${query}”.` : 'Type to search.'}</p>
        )}
        {chosen && chosen.displaced.length > 0 && (
          <Callout tone="warn">
            Linking {chosen.name} would displace <strong>{chosen.displaced.map(named).join(' or ')}</strong>.
          </Callout>
        )}
      </div>
    </Modal>
  );
}
